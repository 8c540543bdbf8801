import { isError, read } from '../../fault/inspect.ts';

// axios and got have `ERR_` codes too, on classes of their own.
const NODE_CLASS = /^(Type|Range|Syntax|Reference|Eval|URI|Aggregate|System|Assertion)?Error$/;

/**
 * Whether a value is an error with any of Node's `ERR_*` codes, or with the one given. A system error, such as
 * `ENOENT`, is not one.
 * @example
 * if (isNodeError(thrown, 'ERR_MODULE_NOT_FOUND')) useFallback();
 */
export function isNodeError<Code extends `ERR_${string}`>(value: unknown, code: Code): value is Error & { code: Code };
export function isNodeError(value: unknown): value is Error & { code: `ERR_${string}` };
export function isNodeError(value: unknown, wanted?: unknown): boolean {
  const code = read(value, 'code');
  const name = read(value, 'name');
  return (
    isError(value) &&
    typeof code === 'string' &&
    // `list.filter(isNodeError)` passes an index here.
    (typeof wanted !== 'string' || code === wanted) &&
    code.startsWith('ERR_') &&
    typeof name === 'string' &&
    NODE_CLASS.test(name)
  );
}
