import { TRPCError } from '@trpc/server';
import { type TRPC_ERROR_CODE_KEY, type TRPC_ERROR_CODE_NUMBER, TRPC_ERROR_CODES_BY_KEY } from '@trpc/server/rpc';
import { fromThrown } from '../bridge/from-thrown.ts';
import type { OkOf, Outcome } from '../bridge/outcome.ts';
import { definitionsIn } from '../fault/catalog.ts';
import type { Expected, FaultOf } from '../fault/definition.ts';
import { hasMethod, put, read, safely } from '../fault/inspect.ts';
import { requireFunction } from '../fault/misuse.ts';
import { CARRIED, carriedBy } from '../fault/origin.ts';
import { isTrpcError, knownTrpcErrors } from '../foreign/frameworks/trpc.ts';
import { answer } from '../http/answer.ts';
import { type Deferred, sendable } from '../http/deferred.ts';
import { faultToShow } from '../http/fault-to-show.ts';
import { valueOfOk } from '../http/ok-value.ts';
import type { HandlerOptions } from '../http/options.ts';
import { type Problem, toProblem } from '../http/problem.ts';
import { recognised } from '../http/recognise.ts';
import type { LogFunction } from '../log/loggers.ts';
import { isStrict } from '../redact/index.ts';
import { forward, unforward } from './forward.ts';
import { acceptLanguageIn } from './language.ts';
import { trpcCodeFor } from './trpc-codes.ts';
import { isObserved, openItem, openObservable } from './trpc-streams.ts';
import type { Inferring, Opened, StreamWith } from './trpc-types.ts';

// The declarations of a program's router have to name it.
export type { Problem };

/** It has the right code and no private message, so it is fit to send even where `problemFormatter` is missing. */
function trpcErrorFor(failure: unknown): unknown {
  if (failure instanceof TRPCError) knownTrpcErrors.add(failure);
  if (isTrpcError(failure)) return failure;
  const { status, detail } = toProblem(failure);
  const error = new TRPCError({ code: trpcCodeFor(status), message: detail, cause: forward(failure) });
  // By this the formatter knows the error, and `fromThrown` gives a server-side caller the fault.
  put(error, CARRIED, () => fromThrown(failure), false);
  return error;
}

const DEFERRED: Deferred = { open: openItem, errorFor: trpcErrorFor, depth: 1 };

/**
 * Wraps a procedure's resolver that returns a Result, or a stream of them. The client gets the Ok's value, with its
 * type. An Err, or what is thrown, goes to `problemFormatter`.
 * @example
 * const user = t.procedure.input(z.string()).query(resolver(({ input }) => findUser(input)));
 */
export function resolver<Options, Returned extends Outcome | StreamWith<Sign>, Sign = unknown>(
  fn: (options: Options) => Returned & Inferring<Sign>,
): (options: Options) => Promise<unknown extends NoInfer<Sign> ? OkOf<Returned> : Opened<Returned>>;
export function resolver(fn: (options: unknown) => unknown): (options: unknown) => Promise<unknown> {
  requireFunction('resolver', fn, 'resolver(({ input }) => ok(value))');
  return async (options): Promise<unknown> => {
    try {
      const returned = await fn(options);
      const isStream = hasMethod(returned, Symbol.asyncIterator) || isObserved(returned, options);
      const value = isStream ? returned : valueOfOk('resolver', returned);
      return isObserved(value, options) ? openObservable(value, DEFERRED) : sendable(value, DEFERRED);
    } catch (failure) {
      throw trpcErrorFor(failure);
    }
  };
}

/** What tRPC hands a formatter, as far as it is read here. */
type Failed = { error: TRPCError; path?: string | undefined; ctx?: unknown };

/**
 * The error that a tRPC client gets from `problemFormatter`. `expected` marks one of a procedure's own codes.
 * @example
 * const detailOf = (shape: ProblemShape) => shape.data.problem.detail;
 */
export type ProblemShape<Code extends string = string> = {
  message: string;
  code: TRPC_ERROR_CODE_NUMBER;
  data: { code: TRPC_ERROR_CODE_KEY; httpStatus: number; path?: string } & (string extends Code
    ? { problem: Problem; expected?: never }
    : { problem: Problem<Code>; expected: true });
};

/** Until a procedure has been found under it, the path is any text that the client sent. */
function hasRun(failed: Failed): boolean {
  const { error, ctx } = failed;
  if (read(failed, 'type') === 'unknown') return false;
  // Over a WebSocket the type is the client's word too, and a failure to make the context comes before the search.
  return !!carriedBy(error) || (ctx !== undefined && error.code === 'INTERNAL_SERVER_ERROR');
}

function shapeFor(failure: unknown, failed: Failed, options: HandlerOptions<LogFunction>): ProblemShape {
  const { error, path, ctx } = failed;
  const procedure = !isStrict() || hasRun(failed) ? path : undefined;
  const exchange = { acceptLanguage: acceptLanguageIn(ctx), fields: { procedure } };
  const { status, problem } = answer(failure, exchange, options);
  const code = trpcCodeFor(status, error.code);
  // Nothing is taken over from tRPC's own shape, which has the private message, and outside production the stack.
  const data = { code, httpStatus: status, ...(path !== undefined && { path }), problem };
  return { message: problem.detail, code: TRPC_ERROR_CODES_BY_KEY[code], data };
}

/**
 * An `errorFormatter` that answers every failure with the nearest tRPC code and `data.problem`, and logs each 5xx.
 * With `expected` it is for a procedure's `.errors()`: it types those codes, and leaves others to the root's formatter.
 * @example
 * const t = initTRPC.create({ errorFormatter: problemFormatter({ logger }) });
 */
export function problemFormatter<const Known extends Expected, Fn = LogFunction>(
  options: HandlerOptions<Extract<Fn, LogFunction>> & { readonly expected: Known },
  // The root's formatter may have no `ctx`, so this one, which does not answer everything, cannot be put there.
): (failed: Failed & { ctx: object }) => ProblemShape<FaultOf<Known>['code']> | undefined;
export function problemFormatter(options: HandlerOptions<LogFunction>): (failed: Failed) => ProblemShape;
// `Parameters` reads the last overload, where programs expect the plain `HandlerOptions`.
export function problemFormatter(options?: HandlerOptions): (failed: Failed) => ProblemShape;
export function problemFormatter(
  options: HandlerOptions<LogFunction> & { readonly expected?: Expected } = {},
): unknown {
  const { expected } = options;
  return (failed: Failed): object | undefined => {
    const { error } = failed;
    if (error instanceof TRPCError) knownTrpcErrors.add(error);
    const failure = carriedBy(error) ? unforward(error.cause) : error;
    if (!expected) return shapeFor(failure, failed, options);

    // Should `mapError` throw, the root's formatter has the failure to itself.
    const known = safely(() => recognised(recognised(failure, options), { catches: expected }));
    const { code } = faultToShow(known);
    if (code === 'UNEXPECTED' || !definitionsIn(expected).some((each) => each.code === code)) return undefined;
    const shape = shapeFor(known, failed, options);
    return { ...shape, data: { ...shape.data, expected: true } };
  };
}
