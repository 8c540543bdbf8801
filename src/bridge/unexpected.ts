import { retryAfterOf } from '#reader';
import { define } from '../fault/define.ts';
import type { Definition } from '../fault/definition.ts';
import type { Draft } from '../fault/fault.ts';
import { read } from '../fault/inspect.ts';
import { isLevel } from '../fault/traits.ts';
import { inferredTraits } from '../thrown/inferred.ts';
import { faultIn } from '../thrown/wrappers.ts';

/** The context, with how long the cause asks us to wait. `retry` looks no deeper than the fault that it is given. */
export function withRetryAfter<Context extends object>(context: Context, cause: unknown): Context {
  const retryAfter = retryAfterOf(cause);
  return retryAfter === undefined ? context : Object.freeze({ retryAfter, ...context });
}

function inheritFromCause(draft: Draft): void {
  const fault = faultIn(draft.cause);
  const given = fault ? read(fault, 'traits') : inferredTraits(draft.cause);
  const [retryable, level] = [read(given, 'retryable') === true, read(given, 'level')];
  if (retryable || isLevel(level))
    draft.traits = Object.freeze({ ...(retryable && { retryable }), ...(isLevel(level) && { level }) });
  draft.context = withRetryAfter(draft.context, draft.cause);
}

/**
 * Something that the caller did not list as expected. What it was is the `cause`, from which it takes the traits
 * `retryable` and `level`, and `context.retryAfter`.
 * @example
 * match(attempt(() => JSON.parse(text)), { ok: use, UNEXPECTED: ({ cause }) => report(cause) });
 */
export const UNEXPECTED =
  // The spec is that of a definition with no context.
  /* @__PURE__ */ define(
    'defineFault',
    'UNEXPECTED',
    'Unexpected error',
    {},
    inheritFromCause,
  ) as Definition<'UNEXPECTED'>;
