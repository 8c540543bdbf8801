import type { Awaitable, OkOf, Outcome } from '../bridge/outcome.ts';
import type { Expected } from '../fault/definition.ts';
import type { AnyFault } from '../fault/fault.ts';
import { requireFunction } from '../fault/misuse.ts';
import { isRenderSignal } from '../foreign/frameworks/next.ts';
import { nativeOf } from '../foreign/servers.ts';
import { failuresIn } from '../foreign/status.ts';
import { valueOfOk } from '../http/ok-value.ts';
import type { HandlerOptions } from '../http/options.ts';
import {
  type PublicCode,
  type PublicResult,
  publicFailure,
  publicSuccess,
  type WithCodes,
} from '../http/public-result.ts';
import { log } from '../log/log.ts';
import type { LogFunction } from '../log/loggers.ts';
import { chainOf } from '../thrown/wrappers.ts';

// The declarations of a program's actions have to name these.
export type { Problem } from '../http/problem.ts';
export type { PublicResult };

/** What `action` takes: the options of a handler, and two more. */
export interface ActionOptions<Fn = never> extends HandlerOptions<Fn> {
  /**
   * Gives the language to pick from `messages`: a locale, or the value of an `Accept-Language` header.
   * @example
   * action(register, { messages, locale: async () => (await headers()).get('accept-language') });
   */
  readonly locale?: (() => Awaitable<string | null | undefined>) | undefined;
  /**
   * Says which other thrown values are instructions to the framework. They are thrown on.
   * @example
   * action(register, { rethrow: isRedirect });
   */
  readonly rethrow?: ((thrown: unknown) => unknown) | undefined;
}

const MAX_LINKS = 100;

/** The whole chain is searched, since `attempt` takes a `redirect()` for a failure, and wraps it. */
function rethrowSignal(failure: unknown, { rethrow }: ActionOptions): void {
  for (const member of failuresIn(failure) ?? [failure]) {
    for (const thrown of chainOf(member, MAX_LINKS).map(nativeOf)) {
      if (isRenderSignal(thrown) || rethrow?.(thrown)) throw thrown;
    }
  }
}

async function localeFor({ messages, locale, logger }: ActionOptions): Promise<string | null | undefined> {
  try {
    return messages && (await locale?.());
  } catch (mistake) {
    log(mistake, logger, { message: 'The option locale failed, and was passed over' });
    return undefined;
  }
}

/**
 * Wraps a server function that returns a Result, so that its caller gets a `PublicResult`. An Err, or what is thrown,
 * becomes a problem, and a 5xx is logged. `redirect()` and `notFound()` pass through.
 * @example
 * export const signUp = action(async (_previous: unknown, form: FormData) => register(form));
 */
export function action<
  Args extends unknown[],
  Returned extends Outcome,
  const Caught extends Expected = never,
  Mapped extends AnyFault = never,
  Fn = LogFunction,
>(
  fn: (...args: Args) => Returned,
  options?: WithCodes<ActionOptions<Extract<Fn, LogFunction>>, Caught, Mapped>,
): (...args: Args) => Promise<PublicResult<OkOf<Returned>, PublicCode<Returned, Caught, Mapped>>>;
export function action(fn: (...args: unknown[]) => unknown, options: ActionOptions = {}): unknown {
  requireFunction('action', fn, 'action(async (form) => ok(value))');
  return async (...args: unknown[]): Promise<PublicResult<unknown>> => {
    try {
      return publicSuccess(valueOfOk('action', await fn(...args)), options);
    } catch (failure) {
      rethrowSignal(failure, options);
      return publicFailure(failure, { ...options, locale: await localeFor(options) });
    }
  };
}
