import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { attempt, attemptAsync, bracket, deserializeResult, safeFn, step, timeout } from 'faultline';
import { payment } from './faults.ts';

// Node 20 does not pass a loader on to a worker, so the worker asks tsx for its TypeScript itself.
const START = `import(${JSON.stringify(import.meta.resolve('tsx/esm/api'))}).then(({ tsImport }) =>
  tsImport('./payment-worker.ts', ${JSON.stringify(import.meta.url)}))`;

/** Charges a card in a worker thread. Its Result comes back with its faults typed, and the card number redacted. */
export const charge = safeFn(async function* (card: string, cents: number) {
  const [reply] = yield* step(
    bracket(
      () => attempt(() => new Worker(START, { eval: true, workerData: { card, cents } })),
      (worker) => timeout((signal) => attemptAsync(() => once(worker, 'message', { signal })), 30_000),
      (worker) => worker.terminate(),
    ),
  );
  return deserializeResult(reply, payment);
});
