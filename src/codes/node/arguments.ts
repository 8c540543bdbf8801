import { describeType } from '../describe-type.ts';
import { got, part, quoted } from '../phrase.ts';
import { node } from './node.ts';

/**
 * The text encoding is not supported. Node throws it as a `RangeError`.
 * @example
 * throw toError(ERR_ENCODING_NOT_SUPPORTED({ encoding: 'utf-7' }));
 */
export const ERR_ENCODING_NOT_SUPPORTED = /* @__PURE__ */ node(
  'ERR_ENCODING_NOT_SUPPORTED',
  'RangeError',
  'The text encoding is not supported',
  { encoding: 'string?' },
  ({ encoding }) => `The text encoding${quoted(encoding)} is not supported`,
);

/**
 * The encoding is unknown. Node throws it as a `TypeError`.
 * @example
 * throw toError(ERR_UNKNOWN_ENCODING({ encoding: 'utf-7' }));
 */
export const ERR_UNKNOWN_ENCODING = /* @__PURE__ */ node(
  'ERR_UNKNOWN_ENCODING',
  'TypeError',
  'The encoding is unknown',
  { encoding: 'string?' },
  ({ encoding }) => `The encoding${quoted(encoding)} is unknown`,
);

/**
 * Two options exclude each other. Node throws it as a `TypeError`.
 * @example
 * throw toError(ERR_INCOMPATIBLE_OPTION_PAIR({ option: 'watch', other: 'once' }));
 */
export const ERR_INCOMPATIBLE_OPTION_PAIR = /* @__PURE__ */ node(
  'ERR_INCOMPATIBLE_OPTION_PAIR',
  'TypeError',
  'Two options exclude each other',
  { option: 'string?', other: 'string?' },
  ({ option, other }) => `The option${quoted(option)} cannot be used with${quoted(other) || ' another that was given'}`,
);

/**
 * A required option is missing. Node throws it as a `TypeError`.
 * @example
 * throw toError(ERR_MISSING_OPTION({ option: 'port' }));
 */
export const ERR_MISSING_OPTION = /* @__PURE__ */ node(
  'ERR_MISSING_OPTION',
  'TypeError',
  'A required option is missing',
  { option: 'string?' },
  ({ option }) => `The required option${quoted(option)} is missing`,
);

/**
 * An argument has the wrong type. Node throws it as a `TypeError`.
 * @example
 * throw toError(ERR_INVALID_ARG_TYPE({ name: 'path', expected: ['a string', 'a URL'], actual: path }));
 */
export const ERR_INVALID_ARG_TYPE = /* @__PURE__ */ node(
  'ERR_INVALID_ARG_TYPE',
  'TypeError',
  'An argument has the wrong type',
  { name: 'string?', expected: 'string|list?', actual: 'unknown?' },
  (context) => `The argument${quoted(context.name)} has the wrong type${got(context)}`,
);

/**
 * An argument has a wrong value. Node throws it as a `TypeError`.
 * @example
 * throw toError(ERR_INVALID_ARG_VALUE({ name: 'mode', expected: ['read', 'write'], actual: mode }));
 */
export const ERR_INVALID_ARG_VALUE = /* @__PURE__ */ node(
  'ERR_INVALID_ARG_VALUE',
  'TypeError',
  'An argument has a wrong value',
  { name: 'string?', expected: 'string|list?', actual: 'unknown?' },
  (context) => `The argument${quoted(context.name)} has a wrong value${got(context)}`,
);

/**
 * A function returned a wrong value. Node throws it as a `TypeError`.
 * @example
 * throw toError(ERR_INVALID_RETURN_VALUE({ name: 'load', expected: 'a promise', actual: result }));
 */
export const ERR_INVALID_RETURN_VALUE = /* @__PURE__ */ node(
  'ERR_INVALID_RETURN_VALUE',
  'TypeError',
  'A function returned a wrong value',
  { name: 'string?', expected: 'string|list?', actual: 'unknown?' },
  (context) => `The function${quoted(context.name)} returned a wrong value${got(context)}`,
);

/**
 * The URL is not valid. Node throws it as a `TypeError`.
 * @example
 * throw toError(ERR_INVALID_URL({ input: 'http//x' }));
 */
export const ERR_INVALID_URL = /* @__PURE__ */ node(
  'ERR_INVALID_URL',
  'TypeError',
  'The URL is not valid',
  { input: 'string', base: 'string?' },
  ({ input, base }) => `The URL${quoted(input)} is not valid${part(' against the base ', base)}`,
);

/**
 * A method is not implemented. Node throws it as an `Error`.
 * @example
 * throw toError(ERR_METHOD_NOT_IMPLEMENTED({ method: '_read' }));
 */
export const ERR_METHOD_NOT_IMPLEMENTED = /* @__PURE__ */ node(
  'ERR_METHOD_NOT_IMPLEMENTED',
  'Error',
  'A method is not implemented',
  { method: 'string?' },
  ({ method }) => `The method${quoted(method)} has no implementation`,
);

/**
 * The operation failed. Node throws it as an `Error`.
 * @example
 * throw toError(ERR_OPERATION_FAILED({ reason: 'nothing was written' }));
 */
export const ERR_OPERATION_FAILED = /* @__PURE__ */ node(
  'ERR_OPERATION_FAILED',
  'Error',
  'The operation failed',
  { reason: 'string?' },
  ({ reason }) => `The operation failed${part(': ', reason)}`,
);

/**
 * An error event has no listener. Node throws it as an `Error`.
 * @example
 * throw toError(ERR_UNHANDLED_ERROR({ context: 'lost' }));
 */
export const ERR_UNHANDLED_ERROR = /* @__PURE__ */ node(
  'ERR_UNHANDLED_ERROR',
  'Error',
  'An error event has no listener',
  { context: 'unknown?' },
  ({ context }) =>
    `An error event has no listener${context === undefined ? '' : `: it carried ${describeType(context)}`}`,
);
