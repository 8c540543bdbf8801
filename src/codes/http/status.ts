import { fields } from '../../fault/context-rules.ts';
import { defineFault } from '../../fault/define.ts';
import type { Definition } from '../../fault/definition.ts';

// Each definition spells out its title, so that it does not bring the table of all titles into a bundle.
export function status<Code extends string>(
  code: Code,
  status: number,
  title: string,
  message: string,
): Definition<Code> {
  const level = status < 500 ? 'warn' : 'error';
  return defineFault(code, { message, context: fields({}), status, title, level, retryable: false });
}

/** A status that trying again may cure. `retryAfter` is in seconds. */
export function retryLater<Code extends string>(
  code: Code,
  number: number,
  title: string,
  message: string,
): Definition<Code, { retryAfter?: number | undefined }, never, 'retryAfter'> {
  const context = fields({ retryAfter: 'number?' });
  return status(code, number, title, message).extend(code, { context, public: ['retryAfter'], retryable: true });
}

/** A status whose response lists the methods that are `allowed`, as a list or as the text of an `Allow` header. */
export function notAllowed<Code extends string>(
  code: Code,
  number: number,
  title: string,
  message: string,
): Definition<Code, { allowed?: string | readonly string[] | undefined }, never, 'allowed'> {
  const context = fields({ allowed: 'string|list?' });
  return status(code, number, title, message).extend(code, { context, public: ['allowed'] });
}
