import * as all from './all.ts';

/**
 * Every definition of `faultline/codes/node`, as a catalog.
 * @example
 * await attempt(() => import(specifier), nodeFaults);
 */
export const nodeFaults: { readonly [Code in NodeCode]: (typeof all)[Code] } = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ Object.assign({}, all),
);

/**
 * Every code of `faultline/codes/node`.
 * @example
 * const missing: NodeCode[] = ['ERR_MODULE_NOT_FOUND', 'ERR_UNKNOWN_BUILTIN_MODULE'];
 */
export type NodeCode = keyof typeof all;
