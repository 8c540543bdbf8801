const RUN = 8;

function runsOf(value: string) {
  if (value.length <= RUN) return [value];
  return Array.from({ length: value.length - RUN + 1 }, (_, start) => value.slice(start, start + RUN));
}

// Inside a longer text, a value starts at one of three offsets, and its edge characters depend on its neighbours.
function base64Forms(text: string) {
  return [0, 1, 2].flatMap((offset) => {
    const padded = Buffer.concat([Buffer.alloc(offset), Buffer.from(text)]);
    const [start, end] = [Math.ceil((offset * 4) / 3), Math.floor((padded.length * 4) / 3)];
    return [padded.toString('base64').slice(start, end), padded.toString('base64url').slice(start, end)];
  });
}

const escaped = (text: string) => JSON.stringify(text).slice(1, -1);

function formsOf(text: string) {
  return [
    text,
    escaped(text),
    escaped(escaped(text)),
    encodeURI(text),
    encodeURIComponent(text),
    new URLSearchParams({ v: text }).toString().slice(2),
    ...base64Forms(text),
  ];
}

export const holdsWhole = (text: string, value: string) => formsOf(value).some((form) => text.includes(form));
export const holdsPart = (text: string, value: string) => runsOf(value).some((run) => holdsWhole(text, run));

export const says = (texts: string[], reason: string | RegExp) =>
  texts.some((text) => (typeof reason === 'string' ? text.includes(reason) : reason.test(text)));

/** Every key, text and number that can be reached from a value, with bytes decoded. */
export function textsIn(root: unknown) {
  const texts: string[] = [];
  // A Set also visits what is added to it during the loop, once each.
  const found = new Set([root]);
  for (const item of found) {
    if (typeof item === 'string' || typeof item === 'number' || item instanceof URL || item instanceof URLSearchParams)
      texts.push(String(item));
    else if (item instanceof Uint8Array) texts.push(Buffer.from(item).toString());
    else if (typeof item === 'object' && item !== null) for (const child of childrenOf(item)) found.add(child);
  }
  return texts;
}

function childrenOf(item: object): unknown[] {
  const own = Reflect.ownKeys(item).flatMap((key) => [key, Object.getOwnPropertyDescriptor(item, key)?.value]);
  if (item instanceof Error) return [...own, item.message, item.stack];
  if (item instanceof Map || item instanceof Set || item instanceof Headers) return [...own, ...item];
  if (item instanceof Request) return [...own, item.url, item.headers];
  return own;
}
