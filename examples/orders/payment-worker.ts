import { parentPort, workerData } from 'node:worker_threads';
import { attempt, err, guard, ok, type Result, serializeResult } from 'faultline';
import { payment } from './faults.ts';

function pay(card: string, cents: number): Result<{ paidAt: Date }, ReturnType<typeof payment.DECLINED>> {
  // A free order is the caller's bug, not an outcome, so it is asserted.
  guard(cents > 0, () => payment.BAD_AMOUNT({ cents }));
  return card.endsWith('0002') ? err(payment.DECLINED({ card })) : ok({ paidAt: new Date() });
}

const result = attempt(() => pay(workerData.card, workerData.cents), payment).andThen((paid) => paid);
parentPort?.postMessage(serializeResult(result));
