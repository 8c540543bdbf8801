import type { Definition } from '../../fault/definition.ts';
import * as all from './all.ts';
import type { SystemContext } from './system.ts';

/**
 * Every code of `faultline/codes/system`.
 * @example
 * const transient: SystemCode[] = ['EAGAIN', 'EBUSY'];
 */
export type SystemCode = keyof typeof all;

// On Linux each of these is a second name for the number of EAGAIN, EDEADLK or ENOTSUP.
const ALIAS = /^(EWOULDBLOCK|EDEADLOCK|EOPNOTSUPP)$/;

/**
 * The definition of a system code or a Linux errno, or undefined if there is none. A negative number, as in Node's
 * `error.errno`, has none: its meaning depends on the platform, so pass `error.code`.
 * @example
 * systemFault(2) === ENOENT;
 */
export function systemFault<Code extends SystemCode>(code: Code): Definition<Code, SystemContext>;
export function systemFault(codeOrNumber: string | number): Definition<SystemCode, SystemContext> | undefined;
export function systemFault(wanted: string | number): unknown {
  return Object.values(all).find(({ code, traits }) =>
    typeof wanted === 'number' ? traits.number === wanted && !ALIAS.test(code) : code === wanted,
  );
}
