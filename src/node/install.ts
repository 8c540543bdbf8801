import type { RenderOptions } from '../report/options.ts';
import { render } from '../report/render.ts';
import { handleCrashes } from './crash.ts';

/**
 * How `install` writes a report, and how long it waits.
 * @example
 * install({ layout: 'explain', json: false, waitMs: 5000 });
 */
export interface InstallOptions extends Omit<RenderOptions, 'stream' | 'caught'> {
  /** Writes one line of JSON in place of the report. By default it does when `NODE_ENV` is `production`. */
  readonly json?: boolean | undefined;
  /** The longest that other crash listeners, such as Sentry's, get to finish. The default is 2,000. */
  readonly waitMs?: number | undefined;
}

/** The longest delay that a timer takes. */
const MAX_WAIT_MS = 2 ** 31 - 1;

/**
 * Reports an uncaught exception or unhandled rejection on stderr, and exits with the fault's `exitCode`, or else 1.
 * Returns a function that undoes it. In a worker it does nothing, since a worker's errors go to its parent.
 * @example
 * const uninstall = install({ theme: 'minimal' });
 */
export function install(options?: InstallOptions): () => void {
  const { json, waitMs, ...drawing } = options ?? {};
  if (waitMs !== undefined && !(typeof waitMs === 'number' && waitMs >= 0 && waitMs <= MAX_WAIT_MS)) {
    throw TypeError(`install: waitMs must be a number from 0 to ${MAX_WAIT_MS}, as in install({ waitMs: 5000 })`);
  }
  return handleCrashes({ json, waitMs, draw: (thrown) => render(thrown, drawing) });
}
