import type { Expected } from '../fault/definition.ts';
import type { AnyFault } from '../fault/fault.ts';
import type { Messages } from '../i18n/messages.ts';
import type { Logger } from '../log/loggers.ts';
import { isHeaderValue, isToken } from './headers.ts';
import type { Problem, ProblemOptions } from './problem.ts';

// An adapter takes `HandlerOptions<Extract<Fn, LogFunction>>`, with the type parameter `Fn = LogFunction`. A call gets that
// default. `Parameters` gets `unknown`, of which nothing remains, so programs can go on reading `logger` as a `Logger`.
/** The options of every adapter. To keep options whose `logger` is a function, write `HandlerOptions<LogFunction>`. */
export interface HandlerOptions<Fn = never> extends Pick<ProblemOptions, 'typeBase'> {
  /** Where failures are logged: a logger, or a function. The default is the console, or the logger of Fastify or Nest. */
  readonly logger?: Logger | Fn | undefined;
  /** The lowest status that is logged. The default is 500. */
  readonly logFrom?: number | undefined;
  /** Translations, from which `Accept-Language` picks. */
  readonly messages?: Messages | undefined;
  /**
   * Definitions whose `catches` are tried on a failure that declares no status.
   * @example
   * problemHandler({ catches: [EMAIL_TAKEN, TOO_LARGE] });
   */
  readonly catches?: Expected | undefined;
  /**
   * Turns another library's error into the fault to answer with. Undefined leaves it to `catches`.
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

const FIXED = /^(content-(type|length|encoding)|transfer-encoding)$/;

/** What `problemHeaders` gives, less the headers that a client needs to read the body. */
export function addedHeaders(body: string, { problemHeaders }: HandlerOptions<unknown>): Record<string, string> {
  if (!problemHeaders) return {};
  const entries = Object.entries(problemHeaders(JSON.parse(body)) ?? {}).flatMap(
    ([given, text]): [string, string][] => {
      const name = given.toLowerCase();
      if (text === undefined || FIXED.test(name)) return [];
      if (isToken(name) && isHeaderValue(text)) return [[name, `${text}`]];
      throw TypeError(`The header ${JSON.stringify(given)} has a character that HTTP does not allow: encode it`);
    },
  );
  return Object.fromEntries(entries);
}
