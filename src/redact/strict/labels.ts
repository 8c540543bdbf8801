// A record may have a `name` or a `code` too, which is then a person's or a booking's.
import type { Fault } from '../../fault/fault.ts';
import { isError, read, textAt } from '../../fault/inspect.ts';
import { isIdentifier } from '../../secrets/strict.ts';

/** `native` is the value that the fault describes, if it is at hand. Where that has no message, the code stands in for one. */
export function isErrorCode({ code, name, message, stack }: Fault, native: unknown): boolean {
  return isIdentifier(code) && (name === undefined || !message.endsWith(code) || !!stack || isError(native));
}

/** A name that is not like a class's stays only if the error's class or its stack has it too. */
export function allowedName(name: string, error: unknown): string {
  const className = isError(error) ? read(read(error, 'constructor'), 'name') : undefined;
  const isSure =
    /(?:Error|Exception)$/.test(name) || name === className || textAt(error, 'stack').startsWith(`${name}:`);
  // An SDK names its errors after what went wrong, as in `NoSuchKey`.
  if (isIdentifier(name) && (isSure || (className && /[a-z][A-Z]/.test(name)))) return name;
  return isIdentifier(className) ? className : 'Error';
}
