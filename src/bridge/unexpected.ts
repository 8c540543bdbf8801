import { define } from '../fault/define.ts';
import type { Definition } from '../fault/definition.ts';
import type { Draft } from '../fault/fault.ts';
import { inheritedTraits, retryAfterOf } from '../thrown/nature.ts';

/** The context, with how long the cause asks us to wait. `retry` looks no deeper than the fault that it is given. */
export function withRetryAfter<Context extends object>(context: Context, cause: unknown): Context {
  const retryAfter = retryAfterOf(cause);
  return retryAfter === undefined ? context : Object.freeze({ retryAfter, ...context });
}

function inheritFromCause(draft: Draft): void {
  const traits = inheritedTraits(draft.cause);
  if (traits) draft.traits = Object.freeze(traits);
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
