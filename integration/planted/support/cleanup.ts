const pending: (() => unknown)[] = [];

export function afterCase(step: () => unknown) {
  pending.push(step);
}

export async function cleanUp() {
  for (const step of pending.splice(0).reverse()) await step();
}
