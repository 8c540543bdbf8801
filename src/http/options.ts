// The options of a handler, and the calls of those that are functions, which may fail like any other code.

import { type AnyFault, isFault } from '../fault/fault.ts';
import { isError } from '../fault/inspect.ts';
import { carriedBy, derive, origins } from '../fault/origin.ts';
import { traitsOf } from '../fault/traits.ts';
import { describe } from '../foreign/describe.ts';
import type { Messages } from '../i18n/messages.ts';
import type { Logger } from '../log/loggers.ts';
import { isHeaderValue, isToken } from './headers.ts';
import type { Problem, ProblemOptions } from './problem.ts';

export interface HandlerOptions extends Pick<ProblemOptions, 'typeBase'> {
  /** Where failures are logged. The default is the console, or Fastify's logger if that is on. */
  readonly logger?: Logger | undefined;
  /** The lowest status that is logged. The default is 500. */
  readonly logFrom?: number | undefined;
  /** Translations, from which `Accept-Language` picks. */
  readonly messages?: Messages | undefined;
  /**
   * Turns another library's error into the fault to answer with. Undefined leaves it as it is.
   * @example
   * problemHandler({ mapError: (error) => (error.code === 'LIMIT_FILE_SIZE' ? TOO_LARGE() : undefined) });
   */
  readonly mapError?: ((error: Error & { readonly [key: string]: unknown }) => AnyFault | undefined) | undefined;
  /**
   * More headers for the response that carries a problem.
   * @example
   * problemHandler({ problemHeaders: ({ status }) => (status === 401 ? { 'www-authenticate': 'Bearer' } : {}) });
   */
  readonly problemHeaders?:
    | ((problem: Problem) => Readonly<Record<string, string | undefined>> | undefined)
    | undefined;
}

/** What `mapError` makes of a foreign error, with that error as its cause. Any other value stays. */
export function mapped(value: unknown, { mapError }: HandlerOptions): unknown {
  const error = origins.get(Object(value)) ?? value;
  if (!mapError || !isError(error) || carriedBy(error) || traitsOf(describe(value)).status) return value;
  const fault: unknown = mapError(Object(error));
  if (!fault) return value;
  if (!isFault(fault)) throw TypeError('mapError must return a fault or undefined, and cannot be async');
  return fault.cause === undefined ? derive(fault, { cause: error }) : fault;
}

const FIXED = /^(content-(type|length|encoding)|transfer-encoding)$/;

/** What `problemHeaders` gives, less the headers that a client needs to read the body. */
export function addedHeaders(body: string, { problemHeaders }: HandlerOptions): Record<string, string> {
  const entries = Object.entries(problemHeaders?.(JSON.parse(body)) ?? {}).flatMap(
    ([given, text]): [string, string][] => {
      const name = given.toLowerCase();
      if (text === undefined || FIXED.test(name)) return [];
      if (isToken(name) && isHeaderValue(text)) return [[name, `${text}`]];
      throw TypeError(`The header ${JSON.stringify(given)} has a character that HTTP does not allow: encode it`);
    },
  );
  return Object.fromEntries(entries);
}
