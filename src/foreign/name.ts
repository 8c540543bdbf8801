import { read } from '../fault/inspect.ts';

/** The name of an error. For a class that does not set `name`, and so inherits its parent's, it is that of the class. */
export function nameOf(error: unknown): string | undefined {
  const name = read(error, 'name');
  if (typeof name !== 'string' || !name) return undefined;
  if (name !== 'Error') return name;
  const className = read(read(error, 'constructor'), 'name');
  // A minifier leaves a letter or two, which say less than `Error` does.
  return typeof className === 'string' && className.length > 3 && className !== 'Object' ? className : name;
}
