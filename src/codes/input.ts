import { fields } from '../fault/context-rules.ts';
import { defineFault } from '../fault/define.ts';
import { choices, part } from './phrase.ts';

/**
 * Something is over a size limit. The unit is bytes unless it is given.
 * @example
 * return err(TOO_LARGE({ name: 'The photo', size: 9_000_000, limit: 5_000_000 }));
 */
export const TOO_LARGE = /* @__PURE__ */ defineFault('TOO_LARGE', {
  message: ({ name = 'The content', size, limit, unit = 'bytes' }) =>
    `${name} is too large${part(' at ', size, ` ${unit}`)}${part('; the limit is ', limit, ` ${unit}`)}`,
  context: /* @__PURE__ */ fields({ name: 'string?', size: 'number?', limit: 'number?', unit: 'string?' }),
  title: 'Too Large',
  public: ['name', 'size', 'limit', 'unit'],
  status: 413,
  level: 'warn',
  retryable: false,
});

/**
 * What came is of a format or kind that is not handled.
 * @example
 * return err(UNSUPPORTED({ name: 'image/bmp', supported: ['image/png', 'image/jpeg'] }));
 */
export const UNSUPPORTED = /* @__PURE__ */ defineFault('UNSUPPORTED', {
  message: ({ name = 'The format', supported }) => `${name} is not supported${choices('; use ', supported)}`,
  context: /* @__PURE__ */ fields({ name: 'string?', supported: 'list?' }),
  title: 'Unsupported',
  public: ['name', 'supported'],
  status: 415,
  level: 'warn',
  retryable: false,
});

/**
 * The answer cannot be given in a form that the caller takes. It is also the definition of HTTP status 406.
 * @example
 * return err(NOT_ACCEPTABLE({ available: ['application/json'] }));
 */
export const NOT_ACCEPTABLE = /* @__PURE__ */ defineFault('NOT_ACCEPTABLE', {
  message: ({ available }) => `No acceptable form of the answer is available${choices('; ask for ', available)}`,
  context: /* @__PURE__ */ fields({ available: 'list?' }),
  title: 'Not Acceptable',
  public: ['available'],
  status: 406,
  level: 'warn',
  retryable: false,
});

/**
 * Text is not JSON. An HTTP client does not see the reason, since a parser's message quotes the text.
 * @example
 * return err(INVALID_JSON({ line: 3, column: 14 }, { cause }));
 */
export const INVALID_JSON = /* @__PURE__ */ defineFault('INVALID_JSON', {
  message: ({ line, column, reason }) =>
    `The JSON is not valid${part(' at line ', line)}${part(', column ', column)}${part(': ', reason)}`,
  context: /* @__PURE__ */ fields({ line: 'number?', column: 'number?', reason: 'string?' }),
  title: 'Invalid JSON',
  public: ['line', 'column'],
  publicMessage: 'The JSON is not valid',
  errorName: 'SyntaxError',
  status: 400,
  level: 'warn',
  retryable: false,
});

/**
 * A URI cannot be parsed or decoded. An HTTP client does not see it, since it may hold a credential.
 * @example
 * return err(INVALID_URI({ uri: '/files/%zz' }));
 */
export const INVALID_URI = /* @__PURE__ */ defineFault('INVALID_URI', {
  message: ({ uri }) => `The URI is not valid${part(': ', uri)}`,
  context: /* @__PURE__ */ fields({ uri: 'string?' }),
  title: 'Invalid URI',
  publicMessage: 'The URI is not valid',
  errorName: 'URIError',
  status: 400,
  level: 'warn',
  retryable: false,
});

/**
 * A URI is over a length limit. It is also the definition of HTTP status 414.
 * @example
 * return err(URI_TOO_LONG({ length: uri.length, limit: 2048 }));
 */
export const URI_TOO_LONG = /* @__PURE__ */ defineFault('URI_TOO_LONG', {
  message: ({ length, limit }) =>
    `The URI is too long${part(' at ', length, ' characters')}${part('; the limit is ', limit)}`,
  context: /* @__PURE__ */ fields({ length: 'number?', limit: 'number?' }),
  title: 'URI Too Long',
  public: ['length', 'limit'],
  status: 414,
  level: 'warn',
  retryable: false,
});

/**
 * A value is outside its bounds, which are inclusive.
 * @example
 * return err(OUT_OF_RANGE({ name: 'page', actual: 0, min: 1, max: 50 }));
 */
export const OUT_OF_RANGE = /* @__PURE__ */ defineFault('OUT_OF_RANGE', {
  message: ({ name = 'The value', actual, min, max }) =>
    `${name} is out of range${part(': expected ', bounds(min, max))}${part(', got ', actual)}`,
  context: /* @__PURE__ */ fields({
    name: 'string?',
    actual: 'string|number?',
    min: 'string|number?',
    max: 'string|number?',
  }),
  title: 'Out of Range',
  public: ['name', 'actual', 'min', 'max'],
  errorName: 'RangeError',
  status: 400,
  level: 'warn',
  retryable: false,
});

function bounds(min: string | number | undefined, max: string | number | undefined): string {
  if (min === undefined) return part('at most ', max);
  return max === undefined ? `at least ${min}` : `${min} to ${max}`;
}
