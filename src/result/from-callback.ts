import type { ResultAsync } from 'neverthrow';
import { attempt, type Catcher, type Caught } from '../bridge/attempt.ts';
import { requireFunction } from '../fault/misuse.ts';

type Given<Handler> = Handler extends (error: never, ...values: infer Values) => unknown
  ? Values extends []
    ? undefined
    : Values[0]
  : never;

/**
 * Turns a function whose last parameter is a Node-style callback into one that returns a ResultAsync.
 * Its error, passed or thrown, is read as `attempt` would read it.
 * @example
 * const resolve = fromCallback(dns.resolve4, [ENOTFOUND]);
 */
export function fromCallback<This, Args extends unknown[], Handler, const With extends Catcher = Catcher>(
  fn: (this: This, ...args: [...Args, Handler]) => unknown,
  expected?: With,
): (this: This, ...args: Args) => ResultAsync<Given<Handler>, Caught<With>>;
export function fromCallback(fn: Function, expected?: Catcher): unknown {
  requireFunction('fromCallback', fn, 'fromCallback(fs.readFile)(path)');
  return function (this: unknown, ...args: unknown[]): unknown {
    const call = (): Promise<unknown> =>
      new Promise((resolve, reject) =>
        fn.call(this, ...args, (error: unknown, value: unknown) => (error ? reject(error) : resolve(value))),
      );
    return attempt(call, expected);
  };
}
