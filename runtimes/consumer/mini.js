// A client that has only `faultline/mini`. It runs in every runtime, so it uses nothing of Node's.
import * as f from 'faultline/mini';

const DECLINED = f.defineFault('DECLINED', {
  message: 'Declined by {bank}',
  status: 402,
  secret: ['card'],
  public: ['bank'],
});
const EXPECTED = [DECLINED, f.CONNECTION_FAILED, f.ABORTED, f.TIMEOUT];
const GERMAN = { de: { DECLINED: { message: 'Von {bank} abgelehnt' } } };

/** What mini makes of this runtime's `fetch`, given the origins that server.js posts. */
export async function observe({ open, closed }) {
  const failureAt = async (url, signal) => (await f.fromResponse(fetch(url, { signal }), EXPECTED)).error;
  const abortedSoon = () => {
    const controller = new AbortController();
    setTimeout(() => controller.abort(), 20);
    return controller.signal;
  };
  const unlisted = (await f.fromResponse(fetch(closed), DECLINED)).error;
  const declined = await failureAt(`${open}/declined`);
  const own = DECLINED({ card: '4242-4242', bank: 'Nord' }, { message: 'Card 4242-4242 was declined by Nord' });

  return {
    refused: (await failureAt(closed)).code,
    dropped: (await failureAt(`${open}/drop`)).code,
    cut: (await f.attemptAsync(async () => (await fetch(`${open}/cut`)).text(), EXPECTED)).error.code,
    unlisted: [unlisted.code, unlisted.traits?.retryable],
    aborted: (await failureAt(`${open}/hang`, abortedSoon())).code,
    timedOut: (await failureAt(`${open}/hang`, AbortSignal.timeout(20))).code,
    problem: [declined.code, declined.context, f.localize(declined, GERMAN, 'de').message],
    fields: f.fieldErrors((await f.fromResponse(fetch(`${open}/invalid`))).error),
    thrown: [f.toError(own).message, f.fromThrown(f.toError(own)) === own],
  };
}
