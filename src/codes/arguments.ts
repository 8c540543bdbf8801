import { fields } from '../fault/context-rules.ts';
import { defineFault } from '../fault/define.ts';
import type { Definition } from '../fault/definition.ts';
import { got, part, said } from './phrase.ts';

/**
 * The context of the codes for a wrong call.
 * @example
 * const context: ArgumentContext = { name: 'port', expected: 'a number', actual: '80', scope: 'listen' };
 */
export type ArgumentContext = {
  /** The argument, property or method at fault. */
  name: string;
  /** What would have been right, or the alternatives. */
  expected?: string | readonly string[] | undefined;
  /** What came. */
  actual?: unknown;
  /** The function, class or module in which it happened. */
  scope?: string | undefined;
};

// A wrong call is the program's mistake and not its client's, so the status is 500.
function misuse<Code extends string>(
  code: Code,
  title: string,
  verdict: string,
  errorName: string,
): Definition<Code, ArgumentContext> {
  const message = (context: ArgumentContext): string =>
    `"${said(context.name)}" ${verdict}${part(' in ', context.scope && said(context.scope))}${got(context)}`;
  const context = fields({ name: 'string', expected: 'string|list?', actual: 'unknown?', scope: 'string?' });
  return defineFault(code, { message, context, title, errorName, status: 500, level: 'error', retryable: false });
}

/**
 * A required argument was not given.
 * @example
 * return err(MISSING_ARGUMENT({ name: 'port', expected: 'a number', scope: 'listen' }));
 */
export const MISSING_ARGUMENT = /* @__PURE__ */ misuse(
  'MISSING_ARGUMENT',
  'Missing Argument',
  'is missing',
  'TypeError',
);

/**
 * An argument has the right type and a wrong value.
 * @example
 * return err(INVALID_ARGUMENT({ name: 'mode', expected: ['read', 'write'], actual: mode, scope: 'open' }));
 */
export const INVALID_ARGUMENT = /* @__PURE__ */ misuse(
  'INVALID_ARGUMENT',
  'Invalid Argument',
  'is not valid',
  'TypeError',
);

/**
 * A value has the wrong type.
 * @example
 * return err(WRONG_TYPE({ name: 'port', expected: 'a number', actual: port, scope: 'listen' }));
 */
export const WRONG_TYPE = /* @__PURE__ */ misuse('WRONG_TYPE', 'Wrong Type', 'has the wrong type', 'TypeError');

/**
 * A value that should be there by now is undefined.
 * @example
 * return err(UNDEFINED_VALUE({ name: 'config.port', expected: 'a number', scope: 'start' }));
 */
export const UNDEFINED_VALUE = /* @__PURE__ */ misuse(
  'UNDEFINED_VALUE',
  'Undefined Value',
  'is undefined',
  'TypeError',
);

/**
 * Something that cannot change was assigned to.
 * @example
 * return err(IMMUTABLE({ name: 'id', actual: newId, scope: 'Order' }));
 */
export const IMMUTABLE = /* @__PURE__ */ misuse('IMMUTABLE', 'Immutable', 'cannot be changed', 'TypeError');

/**
 * What was to be called is no method.
 * @example
 * return err(NOT_A_METHOD({ name, expected: ['start', 'stop'], actual: plugin[name], scope: 'Plugin' }));
 */
export const NOT_A_METHOD = /* @__PURE__ */ misuse('NOT_A_METHOD', 'Not a Method', 'is not a method', 'TypeError');

/**
 * A socket was used while it was not open.
 * @example
 * return err(SOCKET_UNAVAILABLE({ name: 'feed', expected: 'open', actual: socket.readyState, scope: 'send' }));
 */
export const SOCKET_UNAVAILABLE = /* @__PURE__ */ misuse(
  'SOCKET_UNAVAILABLE',
  'Socket Unavailable',
  'is not an available socket',
  'Error',
);
