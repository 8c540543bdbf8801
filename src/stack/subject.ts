import { isFault } from '../fault/fault.ts';
import { isError, read, textAt } from '../fault/inspect.ts';
import { carriedBy, hasLocalStack } from '../fault/origin.ts';
import { hasBorrowedStack } from '../thrown/blank-error.ts';

/** The stack and message of an error, a fault or a text. What is missing, or is no string, is empty. */
export function subjectOf(value: unknown): { readonly stack: string; readonly message: string } {
  if (typeof value === 'string') return { stack: value, message: '' };
  return { stack: textAt(value, 'stack'), message: textAt(value, 'message') };
}

/** Whether a value's stack arrived as data. This is the rule of `links`, without the cost of describing a chain. */
export function isRemote(value: unknown): boolean {
  if (typeof value === 'string') return false;
  if (isCopiedFromWire(value)) return true;
  if (!isError(value)) return !(isFault(value) && hasLocalStack(value));
  // `toError` gives each cause the frames of its fault.
  const fault = carriedBy(value);
  return fault !== undefined && !hasLocalStack(fault) && hasBorrowedStack(value);
}

/** Whether an error, or the fault that describes it, was given the fields of a serialised fault, its stack among them. */
export function isCopiedFromWire(value: unknown): boolean {
  return (read(value, '$fault') ?? read(read(value, 'context'), '$fault')) !== undefined;
}
