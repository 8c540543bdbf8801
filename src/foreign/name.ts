import { isError, read, safely } from '../fault/inspect.ts';

const BUILT_IN = /^(Type|Range|Syntax|Reference|Eval|URI)?Error$/;

/** The name of an error. For a class that does not set `name`, and so inherits a built-in one, it is the class's. */
export function nameOf(error: unknown): string | undefined {
  const name = read(error, 'name');
  if (typeof name !== 'string' || !name) return undefined;
  const className = read(read(error, 'constructor'), 'name');
  // A minifier leaves a letter or two, which say less than `Error` does.
  if (className === name || typeof className !== 'string' || className.length < 3) return name;
  const isInherited = BUILT_IN.test(name) && isError(error) && safely(() => !Object.hasOwn(error, 'name'));
  return isInherited ? className : name;
}
