import { type Fault, isFault } from '../fault/fault.ts';
import { isError, read, safely } from '../fault/inspect.ts';

const MAX_MEMBERS = 20;

/** The first members of an aggregate, and how many it has. Any other list under `errors` is ordinary context. */
export function membersOf({ code, name, context }: Fault): { first: unknown[]; count: number } | undefined {
  return safely(() => {
    const errors = read(context, 'errors');
    if (!Array.isArray(errors) || errors.length === 0) return undefined;
    const first: unknown[] = Array.from(errors.slice(0, MAX_MEMBERS));
    const isAggregate = code === 'MULTIPLE' || name === 'AggregateError' || name === 'SuppressedError';
    return isAggregate || first.every((item) => isError(item) || isFault(item))
      ? { first, count: errors.length }
      : undefined;
  });
}
