import { isMainThread } from 'node:worker_threads';
import { isError, read, safely } from '../fault/inspect.ts';
import { traitsOf } from '../fault/traits.ts';
import { describe } from '../foreign/describe.ts';
import { headline, oneLine, toLog } from '../log/to-log.ts';
import type { RenderOptions } from '../report/options.ts';
import { render } from '../report/render.ts';
import { exitWhenFlushed } from './install-exit.ts';

/**
 * How `install` writes a report.
 * @example
 * install({ layout: 'explain', json: false });
 */
export interface InstallOptions extends Omit<RenderOptions, 'stream' | 'caught'> {
  /** Writes one line of JSON in place of the report. By default it does when `NODE_ENV` is `production`. */
  readonly json?: boolean | undefined;
}

// Registered, so that the listeners of every copy of this package know each other.
const MARK = /* @__PURE__ */ Symbol.for('faultline.install');

/**
 * Reports an uncaught exception or unhandled rejection on stderr, and exits with the fault's `exitCode`, or else 1.
 * Returns a function that undoes it. In a worker it does nothing, since a worker's errors go to its parent.
 * @example
 * const uninstall = install({ theme: 'minimal' });
 */
export function install(options?: InstallOptions): () => void {
  if (!isMainThread) return () => {};
  let isExiting = false;

  const crash = (thrown: unknown): void => {
    const latest = process.listeners('uncaughtException').findLast((listener) => MARK in listener);
    if (isExiting || latest !== onException) return;
    isExiting = true;
    const { json = process.env.NODE_ENV === 'production', ...drawing } = options ?? {};
    if (!json && onlyNodeCanPlace(thrown)) {
      // The other listeners hear of it this once, and none may stop the crash.
      process.removeAllListeners('uncaughtException');
      process.nextTick(() => {
        throw thrown;
      });
      return;
    }
    safely(() => process.stderr.write(`${json ? jsonLine(thrown) : render(thrown, drawing)}\n`));
    const { exitCode = 1 } = traitsOf(describe(thrown));
    // The system keeps only the lowest byte, which would turn 256 into success.
    exitWhenFlushed(exitCode === (exitCode & 255) ? exitCode : 1);
  };
  const onException = (thrown: unknown, origin: string): void => {
    // With `--unhandled-rejections=strict` Node first wraps a value that is no Error, and then hands over the value.
    const isWrapper = origin === 'unhandledRejection' && read(thrown, 'name') === 'UnhandledPromiseRejection';
    if (!isWrapper || !process.listeners('unhandledRejection').includes(crash)) crash(thrown);
  };

  process.on('uncaughtException', Object.assign(onException, { [MARK]: true }));
  if (rejectionsAreFatal()) process.on('unhandledRejection', crash);
  return () => {
    process.off('uncaughtException', onException).off('unhandledRejection', crash);
  };
}

function jsonLine(thrown: unknown): string {
  const err = toLog(thrown);
  return oneLine(JSON.stringify({ level: 'fatal', time: new Date().toISOString(), msg: headline(err), err }));
}

/** Where an ES module does not compile, Node keeps the file and line to itself, and prints them only if it crashes. */
function onlyNodeCanPlace(thrown: unknown): boolean {
  const stack = isError(thrown) && read(thrown, 'stack');
  return (
    typeof stack === 'string' &&
    /^SyntaxError: .*\n {4}at [^\n(]*\(node:internal\/modules\/esm\/(?:utils|translators)/.test(stack)
  );
}

function rejectionsAreFatal(): boolean {
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`;
  const mode = [...flags.matchAll(/--unhandled[-_]rejections[= ](\w+)/g)].at(-1)?.[1];
  return mode !== 'warn' && mode !== 'none';
}
