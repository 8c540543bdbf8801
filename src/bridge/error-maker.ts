// The option `as` of `toError`.
import { isError } from '../fault/inspect.ts';
import { construct, type ErrorClass } from '../thrown/blank-error.ts';

/** A class, or a function that returns an error. */
export type ErrorMaker = ErrorClass | ((message: string) => Error);

export function madeBy(as: ErrorMaker, message: string): Error {
  if (typeof as !== 'function')
    throw TypeError(`toError: as is of type ${typeof as}. Give a class, or (message) => error`);
  // Only a function with a prototype is surely a class. `new` also gives what an ordinary function returns.
  const error: unknown = as.prototype ? construct(as as ErrorClass, message) : callOrConstruct(as, message);
  if (typeof error === 'object' && error && (as.prototype || isError(error))) return error as Error;
  throw TypeError('toError: the function given for as returned no error. Give a class, or (message) => error');
}

/** A bound class has no prototype either. `Reflect.construct` tests for a constructor without running it. */
function callOrConstruct(as: ErrorMaker, message: string): unknown {
  try {
    Reflect.construct(Object, [], as);
  } catch {
    return Reflect.apply(as, undefined, [message]);
  }
  return Reflect.construct(as, [message]);
}
