import { isResultAsync } from './received.ts';

/**
 * An equality tester. A ResultAsync shows nothing but a promise, so a runner finds any two of them equal, and
 * `expect(okAsync(1)).toEqual(errAsync(2))` would pass.
 */
export function refuseUnawaited(received: unknown, expected: unknown): undefined {
  if (received === expected || !isResultAsync(received) || !isResultAsync(expected)) return;
  throw new Error(
    'A ResultAsync that was not awaited equals every other one. Write: await expect(result).resolves.toBeOk(value)',
  );
}
