import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { match } from 'faultline';
import { render } from 'faultline/report';
import { loadEntries } from './load.ts';
import { placeOrder } from './shop.ts';

type Outcome = Awaited<ReturnType<typeof placeOrder>> | Extract<ReturnType<typeof loadEntries>, { error: unknown }>;

/** Remove a line from this `match` and the example no longer compiles. */
function describe(outcome: Outcome): string {
  return match(outcome, {
    ok: ({ id, customer, cents }) => `placed     ${id} for ${customer}, ${(cents / 100).toFixed(2)}`,
    NOT_FOUND: ({ context }) => `unknown    ${context.kind} ${context.id}`,
    OUT_OF_STOCK: ({ context }) => `sold out   ${context.sku}, ${context.left} left`,
    DECLINED: ({ context }) => `declined   card ${context.card}`,
    BAD_AMOUNT: ({ message }) => `asserted   ${message}`,
    VALIDATION_FAILED: ({ message }) => `invalid    ${message}`,
    TIMEOUT: ({ message }) => `no answer  ${message}`,
    ENOENT: ({ context }) => `no file    ${context.path}`,
    BAD_JSON: (fault) => render(fault, { layout: 'explain', stream: process.stdout }),
    UNEXPECTED: (fault) => render(fault, { stream: process.stdout }),
  });
}

function print(outcome: Outcome): void {
  const lines = describe(outcome).split('\n');
  for (const line of lines) console.log(`  ${line}`.trimEnd());
}

const given = process.argv.slice(2);
const samples = ['orders.json', 'missing.json', 'truncated.json.txt'].map((name) =>
  relative('.', fileURLToPath(new URL(name, import.meta.url))),
);

for (const path of given.length ? given : samples) {
  console.log(path);
  const entries = loadEntries(path);
  if (entries.isErr()) {
    print(entries);
    if (given.length) process.exitCode = 1;
    continue;
  }
  for (const entry of entries.value) print(await placeOrder(entry));
}
