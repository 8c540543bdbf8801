import { fields } from '../../fault/context-rules.ts';
import { defineFault } from '../../fault/define.ts';
import type { Definition } from '../../fault/definition.ts';
import type { Traits } from '../../fault/fault.ts';
import { part } from '../phrase.ts';

/**
 * The context of a system code. Node supplies the fields that apply to the call that failed.
 * @example
 * const where = ({ path, hostname }: SystemContext) => path ?? hostname;
 */
export type SystemContext = {
  /** The call that failed, such as `open` or `connect`. */
  syscall?: string | undefined;
  path?: string | undefined;
  /** The second path of a rename, copy or link. */
  dest?: string | undefined;
  hostname?: string | undefined;
  address?: string | undefined;
  /** Some TLS errors have it as the text that was passed in. */
  port?: number | string | undefined;
  /** As the runtime gave it: it differs between platforms, and some libraries repeat the code here. */
  errno?: number | string | undefined;
};

function placeOf({ path, dest, address, hostname = address, port }: SystemContext): string {
  if (path !== undefined) return `${path}${part(' -> ', dest)}`;
  const host = port !== undefined && hostname?.includes(':') ? `[${hostname}]` : hostname;
  return host === undefined ? part('port ', port) : `${host}${part(':', port)}`;
}

// There is no status: what a failed system call means to an HTTP client is for the caller to say.
export function system<Code extends string>(
  code: Code,
  title: string,
  traits?: Pick<Traits, 'number' | 'retryable' | 'explain' | 'hint'>,
): Definition<Code, SystemContext> {
  return defineFault(code, {
    message: (context: SystemContext) => `${title}${part(': ', placeOf(context))}${part(' (', context.syscall, ')')}`,
    context: fields({
      syscall: 'string?',
      path: 'string?',
      dest: 'string?',
      hostname: 'string?',
      address: 'string?',
      port: 'string|number?',
      errno: 'string|number?',
    }),
    title,
    retryable: false,
    ...traits,
  });
}
