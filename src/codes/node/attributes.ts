// Node 20 has the codes that say ASSERTION. Later versions call the same things attributes.
import { part, quoted } from '../phrase.ts';
import { node } from './node.ts';

/**
 * The module is not of the asserted type. Node throws it as a `TypeError`.
 * @example
 * throw toError(ERR_IMPORT_ASSERTION_TYPE_FAILED({ url, type: 'json' }));
 */
export const ERR_IMPORT_ASSERTION_TYPE_FAILED = /* @__PURE__ */ node(
  'ERR_IMPORT_ASSERTION_TYPE_FAILED',
  'TypeError',
  'The module is not of the asserted type',
  { url: 'string?', type: 'string?' },
  ({ url, type }) => `The module${quoted(url)} is not of the asserted type${quoted(type)}`,
);

/**
 * The import needs a type assertion. Node throws it as a `TypeError`.
 * @example
 * throw toError(ERR_IMPORT_ASSERTION_TYPE_MISSING({ url, type: 'json' }));
 */
export const ERR_IMPORT_ASSERTION_TYPE_MISSING = /* @__PURE__ */ node(
  'ERR_IMPORT_ASSERTION_TYPE_MISSING',
  'TypeError',
  'The import needs a type assertion',
  { url: 'string?', type: 'string?' },
  ({ url, type }) => `Importing the module${quoted(url)} needs the type assertion${quoted(type)}`,
);

/**
 * The asserted type is not supported. Node throws it as a `TypeError`.
 * @example
 * throw toError(ERR_IMPORT_ASSERTION_TYPE_UNSUPPORTED({ type: 'css' }));
 */
export const ERR_IMPORT_ASSERTION_TYPE_UNSUPPORTED = /* @__PURE__ */ node(
  'ERR_IMPORT_ASSERTION_TYPE_UNSUPPORTED',
  'TypeError',
  'The asserted type is not supported',
  { type: 'string?' },
  ({ type }) => `The asserted type${quoted(type)} is not supported`,
);

/**
 * The import needs an attribute. Node throws it as a `TypeError`.
 * @example
 * throw toError(ERR_IMPORT_ATTRIBUTE_MISSING({ url, attribute: 'type', value: 'json' }));
 */
export const ERR_IMPORT_ATTRIBUTE_MISSING = /* @__PURE__ */ node(
  'ERR_IMPORT_ATTRIBUTE_MISSING',
  'TypeError',
  'The import needs an attribute',
  { url: 'string?', attribute: 'string?', value: 'string?' },
  ({ url, attribute, value }) =>
    `Importing the module${quoted(url)} needs the attribute${quoted(attribute)}${part(' set to ', value)}`,
);

/**
 * The module is not of the type that the import names. Node throws it as a `TypeError`.
 * @example
 * throw toError(ERR_IMPORT_ATTRIBUTE_TYPE_INCOMPATIBLE({ url, type: 'json' }));
 */
export const ERR_IMPORT_ATTRIBUTE_TYPE_INCOMPATIBLE = /* @__PURE__ */ node(
  'ERR_IMPORT_ATTRIBUTE_TYPE_INCOMPATIBLE',
  'TypeError',
  'The module is not of the type that the import names',
  { url: 'string?', type: 'string?' },
  ({ url, type }) => `The module${quoted(url)} is not of the type${quoted(type)} that the import names`,
);

/**
 * The import attribute is not supported. Node throws it as a `TypeError`.
 * @example
 * throw toError(ERR_IMPORT_ATTRIBUTE_UNSUPPORTED({ attribute: 'type', value: 'css' }));
 */
export const ERR_IMPORT_ATTRIBUTE_UNSUPPORTED = /* @__PURE__ */ node(
  'ERR_IMPORT_ATTRIBUTE_UNSUPPORTED',
  'TypeError',
  'The import attribute is not supported',
  { attribute: 'string?', value: 'string?' },
  ({ attribute, value }) => `The import attribute${quoted(attribute)}${part(' set to ', value)} is not supported`,
);
