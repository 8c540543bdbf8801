import { safely } from '../fault/inspect.ts';
import { hooks } from '../fault/trace.ts';
import { subjectOf } from './subject.ts';
import { scan } from './syntax/scan.ts';

/**
 * Wraps a helper, such as an assertion, so that stacks made during a call start at the helper's caller.
 * That covers traced faults, `toError` and the errors that the helper throws, up to its first `await`.
 *
 * @example
 * const assertPort = hideFrames((port: number) => {
 *   if (port > 65_535) throw new RangeError(`${port} is not a port`);
 * });
 */
export function hideFrames<Fn extends (...args: never) => unknown>(fn: Fn): Fn {
  if (typeof fn !== 'function') throw new TypeError('hideFrames takes the function to hide: hideFrames(helper).');
  function hidden(this: unknown, ...args: unknown[]): unknown {
    const outer = hooks.boundary;
    hooks.boundary = outer ?? hidden;
    try {
      return Reflect.apply(fn, this, args);
    } catch (thrown) {
      startAtCaller(thrown, new Error());
      throw thrown;
    } finally {
      hooks.boundary = outer;
    }
  }
  Object.defineProperties(hidden, { name: { value: fn.name }, length: { value: fn.length } });

  return Object.assign(hidden, fn);
}

/**
 * `here` was made in the wrapper. A stack that has the wrapper and its caller is from this call, and is cut there.
 * Any other belongs to an error that the helper only passed on, and it still shows where that error came from.
 */
function startAtCaller(thrown: unknown, here: Error): void {
  const { stack, message } = subjectOf(thrown);
  const { heading, frames, body } = scan(stack, message);
  const [wrapper, ...callers] = scan(subjectOf(here).stack).frames;
  const own = frames.findIndex(
    ({ fn, file }, index) => fn === wrapper?.fn && file === wrapper?.file && frames[index + 1]?.raw === callers[0]?.raw,
  );
  if (own < 0) return;
  // Libraries append the stacks of causes; from the first line that is no frame, the text stays.
  const textStart = body.findIndex((item) => typeof item === 'string');
  if (textStart >= 0 && textStart <= own) return;
  const rest = textStart < 0 ? [] : body.slice(textStart);
  const lines = [...callers, ...rest].map((item) => (typeof item === 'string' ? item : item.raw));
  // In newer V8 `stack` is a setter, which freezing does not stop.
  if (typeof thrown !== 'object' || !thrown || safely(() => Object.isFrozen(thrown), true)) return;
  safely(() => Reflect.set(thrown, 'stack', (heading ? [heading, ...lines] : lines).join('\n')));
}
