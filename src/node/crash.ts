import { isMainThread } from 'node:worker_threads';
import { isError, read } from '../fault/inspect.ts';
import { traitsOf } from '../fault/traits.ts';
import { describe } from '../foreign/describe.ts';
import { isStrict } from '../secrets/strict.ts';
import { isOurs, markAsOurs, watchOtherListeners } from './crash-listeners.ts';
import { type Draw, writeJson, writeReport } from './crash-output.ts';
import { exitWhenFlushed, keepExitCode } from './install-exit.ts';
import { rejectionsAreFatal } from './rejection-mode.ts';

interface CrashOptions {
  readonly draw: Draw;
  readonly json?: boolean | undefined;
  readonly waitMs?: number | undefined;
}

/** As long as Sentry's SDK waits when it is the one to end the process. */
const DEFAULT_WAIT_MS = 2000;

/** Listens for a crash, and returns a function that stops listening. */
export function handleCrashes({ draw, json, waitMs = DEFAULT_WAIT_MS }: CrashOptions): () => void {
  if (!isMainThread) return () => {};
  const others = watchOtherListeners();
  let hasCrashed = false;
  let hasNodeAnnounced = false;

  /** Returns whether this call is the one that ends the process. */
  const crash = (thrown: unknown, isRejection: boolean): boolean => {
    if (hasCrashed || process.listeners('uncaughtException').findLast(isOurs) !== onException) return false;
    hasCrashed = true;
    const wait = others.exist(isRejection) ? waitMs : 0;
    const isJson = json ?? process.env.NODE_ENV === 'production';
    const exitCode = exitCodeOf(thrown);
    keepExitCode(exitCode);
    // Node would print the message as it is.
    if (!isJson && !isStrict() && onlyNodeCanPlace(thrown)) {
      // Node has to print this one, so the process must not run out of work and end before that.
      if (wait > 0) setTimeout(leaveToNode, wait, thrown);
      else process.nextTick(leaveToNode, thrown);
      return true;
    }
    const written = isJson ? writeJson(thrown) : writeReport(thrown, draw);
    const exit = (): void => void written.then(() => exitWhenFlushed(exitCode));
    // The timer does not keep the process alive, so the wait ends when the other listeners' work does.
    if (wait > 0) setTimeout(exit, wait).unref();
    else exit();
    return true;
  };
  const onRejection = (reason: unknown): void => {
    if (crash(reason, true) && !hasNodeAnnounced) others.announce(reason);
  };
  const onException = (thrown: unknown, origin: string): void => {
    // With `--unhandled-rejections=strict` Node first wraps a value that is no Error, and then hands over the value.
    const isWrapper = origin === 'unhandledRejection' && read(thrown, 'name') === 'UnhandledPromiseRejection';
    hasNodeAnnounced = true;
    if (!isWrapper || !process.listeners('unhandledRejection').includes(onRejection)) crash(thrown, false);
  };

  process.on('uncaughtException', markAsOurs(onException));
  if (rejectionsAreFatal()) process.on('unhandledRejection', markAsOurs(onRejection));
  return () => {
    process.off('uncaughtException', onException).off('unhandledRejection', onRejection);
    others.stopWatching();
  };
}

function exitCodeOf(thrown: unknown): number {
  const { exitCode = 1 } = traitsOf(describe(thrown));
  // The system keeps only the lowest byte, which would turn 256 into success.
  return Number.isInteger(exitCode) && exitCode >= 0 && exitCode <= 255 ? exitCode : 1;
}

/** Where an ES module does not compile, Node keeps the file and line to itself, and prints them only if it crashes. */
function onlyNodeCanPlace(thrown: unknown): boolean {
  const stack = isError(thrown) && read(thrown, 'stack');
  return (
    typeof stack === 'string' &&
    /^SyntaxError: .*\n {4}at [^\n(]*\(node:internal\/modules\/esm\/(?:utils|translators)/.test(stack)
  );
}

function leaveToNode(thrown: unknown): never {
  // The other listeners have heard of it once, and none may stop the crash.
  process.removeAllListeners('uncaughtException').removeAllListeners('uncaughtExceptionMonitor');
  throw thrown;
}
