import { part, quoted } from '../phrase.ts';
import { importedBy, node } from './node.ts';

/**
 * The package configuration is not valid. Node throws it as an `Error`.
 * @example
 * throw toError(ERR_INVALID_PACKAGE_CONFIG({ path, reason: 'it is not JSON' }));
 */
export const ERR_INVALID_PACKAGE_CONFIG = /* @__PURE__ */ node(
  'ERR_INVALID_PACKAGE_CONFIG',
  'Error',
  'The package configuration is not valid',
  { path: 'string?', reason: 'string?', importer: 'string?' },
  ({ path, reason, importer }) =>
    `The package configuration${quoted(path)} is not valid${importedBy(importer)}${part(': ', reason)}`,
);

/**
 * The package target is not valid. Node throws it as an `Error`.
 * @example
 * throw toError(ERR_INVALID_PACKAGE_TARGET({ path, subpath: '.', target: '../x.js' }));
 */
export const ERR_INVALID_PACKAGE_TARGET = /* @__PURE__ */ node(
  'ERR_INVALID_PACKAGE_TARGET',
  'Error',
  'The package target is not valid',
  { path: 'string?', subpath: 'string?', target: 'string?', importer: 'string?' },
  ({ path, subpath, target, importer }) =>
    `The package target${quoted(target)}${part(' for ', subpath)}${part(' in ', path)} is not valid${importedBy(importer)}`,
);

/**
 * The package does not define this import. Node throws it as a `TypeError`.
 * @example
 * throw toError(ERR_PACKAGE_IMPORT_NOT_DEFINED({ path, specifier: '#db' }));
 */
export const ERR_PACKAGE_IMPORT_NOT_DEFINED = /* @__PURE__ */ node(
  'ERR_PACKAGE_IMPORT_NOT_DEFINED',
  'TypeError',
  'The package does not define this import',
  { path: 'string?', specifier: 'string?', importer: 'string?' },
  ({ path, specifier, importer }) =>
    `The package${part(' at ', path)} does not define the import${quoted(specifier)}${importedBy(importer)}`,
);

/**
 * The package does not export this path. Node throws it as an `Error`.
 * @example
 * throw toError(ERR_PACKAGE_PATH_NOT_EXPORTED({ path, subpath: './internal' }));
 */
export const ERR_PACKAGE_PATH_NOT_EXPORTED = /* @__PURE__ */ node(
  'ERR_PACKAGE_PATH_NOT_EXPORTED',
  'Error',
  'The package does not export this path',
  { path: 'string?', subpath: 'string?', importer: 'string?' },
  ({ path, subpath, importer }) =>
    `The package${part(' at ', path)} does not export the path${quoted(subpath)}${importedBy(importer)}`,
);
