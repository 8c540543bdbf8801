import { choices, part, quoted } from '../phrase.ts';
import { importedBy, node } from './node.ts';

/**
 * The module specifier is not valid. Node throws it as a `TypeError`.
 * @example
 * throw toError(ERR_INVALID_MODULE_SPECIFIER({ specifier: '#', reason: 'it has no name' }));
 */
export const ERR_INVALID_MODULE_SPECIFIER = /* @__PURE__ */ node(
  'ERR_INVALID_MODULE_SPECIFIER',
  'TypeError',
  'The module specifier is not valid',
  { specifier: 'string?', reason: 'string?', importer: 'string?' },
  ({ specifier, reason, importer }) =>
    `The module specifier${quoted(specifier)} is not valid${importedBy(importer)}${part(': ', reason)}`,
);

/**
 * The module was not found. Node throws it as an `Error`.
 * @example
 * throw toError(ERR_MODULE_NOT_FOUND({ specifier: 'left-pad', importer }));
 */
export const ERR_MODULE_NOT_FOUND = /* @__PURE__ */ node(
  'ERR_MODULE_NOT_FOUND',
  'Error',
  'The module was not found',
  { specifier: 'string?', url: 'string?', importer: 'string?' },
  ({ url, specifier = url, importer }) => `The module${quoted(specifier)} was not found${importedBy(importer)}`,
);

/**
 * The network import is not allowed. Node throws it as an `Error`.
 * @example
 * throw toError(ERR_NETWORK_IMPORT_DISALLOWED({ specifier: 'node:fs', importer }));
 */
export const ERR_NETWORK_IMPORT_DISALLOWED = /* @__PURE__ */ node(
  'ERR_NETWORK_IMPORT_DISALLOWED',
  'Error',
  'The network import is not allowed',
  { specifier: 'string?', reason: 'string?', importer: 'string?' },
  ({ specifier, reason, importer }) =>
    `The network import${quoted(specifier)} is not allowed${importedBy(importer)}${part(': ', reason)}`,
);

/**
 * The built-in module is unknown. Node throws it as an `Error`.
 * @example
 * throw toError(ERR_UNKNOWN_BUILTIN_MODULE({ specifier: 'node:nope' }));
 */
export const ERR_UNKNOWN_BUILTIN_MODULE = /* @__PURE__ */ node(
  'ERR_UNKNOWN_BUILTIN_MODULE',
  'Error',
  'The built-in module is unknown',
  { specifier: 'string?' },
  ({ specifier }) => `The built-in module${quoted(specifier)} is unknown`,
);

/**
 * The file extension is unknown. Node throws it as a `TypeError`.
 * @example
 * throw toError(ERR_UNKNOWN_FILE_EXTENSION({ extension: '.txt', path }));
 */
export const ERR_UNKNOWN_FILE_EXTENSION = /* @__PURE__ */ node(
  'ERR_UNKNOWN_FILE_EXTENSION',
  'TypeError',
  'The file extension is unknown',
  { extension: 'string?', path: 'string?' },
  ({ extension, path }) =>
    `The file extension${quoted(extension)} is unknown${part(', so ', path, ' cannot be imported')}`,
);

/**
 * The module format is unknown. Node throws it as a `RangeError`.
 * @example
 * throw toError(ERR_UNKNOWN_MODULE_FORMAT({ format: 'amd', url }));
 */
export const ERR_UNKNOWN_MODULE_FORMAT = /* @__PURE__ */ node(
  'ERR_UNKNOWN_MODULE_FORMAT',
  'RangeError',
  'The module format is unknown',
  { format: 'string?', url: 'string?' },
  ({ format, url }) => `The module format${quoted(format)}${part(' of ', url)} is unknown`,
);

/**
 * A directory cannot be imported. Node throws it as an `Error`.
 * @example
 * throw toError(ERR_UNSUPPORTED_DIR_IMPORT({ url, importer }));
 */
export const ERR_UNSUPPORTED_DIR_IMPORT = /* @__PURE__ */ node(
  'ERR_UNSUPPORTED_DIR_IMPORT',
  'Error',
  'A directory cannot be imported',
  { url: 'string?', importer: 'string?' },
  ({ url, importer }) => `The directory${quoted(url)} cannot be imported${importedBy(importer)}; name a file in it`,
);

/**
 * The scheme of the module URL is not supported. Node throws it as an `Error`.
 * @example
 * throw toError(ERR_UNSUPPORTED_ESM_URL_SCHEME({ url, supported: ['file:', 'data:'] }));
 */
export const ERR_UNSUPPORTED_ESM_URL_SCHEME = /* @__PURE__ */ node(
  'ERR_UNSUPPORTED_ESM_URL_SCHEME',
  'Error',
  'The scheme of the module URL is not supported',
  { url: 'string?', supported: 'list?' },
  ({ url, supported }) => `The scheme of the module URL${quoted(url)} is not supported${choices('; use ', supported)}`,
);

/**
 * The specifier cannot be resolved from this module. Node throws it as a `TypeError`.
 * @example
 * throw toError(ERR_UNSUPPORTED_RESOLVE_REQUEST({ specifier: './x.js', importer }));
 */
export const ERR_UNSUPPORTED_RESOLVE_REQUEST = /* @__PURE__ */ node(
  'ERR_UNSUPPORTED_RESOLVE_REQUEST',
  'TypeError',
  'The specifier cannot be resolved from this module',
  { specifier: 'string?', importer: 'string?' },
  ({ specifier, importer }) => `The specifier${quoted(specifier)} cannot be resolved from ${importer ?? 'this module'}`,
);
