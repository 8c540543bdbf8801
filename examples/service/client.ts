import { fullContext, match, TIMEOUT, VALIDATION_FAILED } from 'faultline';
import { fromResponse } from 'faultline/http';
import { shop } from './faults.ts';

export async function order(service: string, item: string, count: number): Promise<string> {
  const request = fetch(`${service}/items/${encodeURIComponent(item)}/orders`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ count, card: '4242424242424242' }),
    signal: AbortSignal.timeout(10_000),
  });

  // Leave a code out, or read a private key such as `warehouse`, and this does not compile.
  return match(await fromResponse(request, [shop, VALIDATION_FAILED, TIMEOUT]), {
    ok: (response) => `ordered (${response.status})`,
    NO_SUCH_ITEM: ({ context }) => `we do not sell ${context.item}`,
    SOLD_OUT: ({ context }) => `${context.left} left, more on ${context.restock.toISOString().slice(0, 10)}`,
    PAYMENTS_DOWN: (fault) => `try again in ${fault.context.retryAfter} s, or quote ${fullContext(fault).instance}`,
    VALIDATION_FAILED: ({ context }) => context.issues.map(({ path, message }) => `${path}: ${message}`).join(),
    TIMEOUT: () => 'the shop did not answer in time',
    UNEXPECTED: ({ message }) => `something else went wrong: ${message}`,
  });
}
