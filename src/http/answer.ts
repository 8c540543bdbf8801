// What every adapter does with a failure: choose the problem, translate it and log it.
import { normalLocale, pickLocale } from '../i18n/locale.ts';
import { localize } from '../i18n/localize.ts';
import { log } from '../log/log.ts';
import type { Logger } from '../log/loggers.ts';
import { headersFor } from './headers.ts';
import { addedHeaders, type HandlerOptions, mapped } from './options.ts';
import { outward } from './outward.ts';
import { type ProblemOptions, problemFor } from './problem.ts';

/** What an adapter knows about the request and the response so far. */
export interface Exchange {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly acceptLanguage?: string | null | undefined;
  /** The response's `Vary` header. */
  readonly vary?: unknown;
  /** The framework's own logger. */
  readonly logger?: Logger | undefined;
  /** Whether it is too late to send a problem. The log is then the only trace of it, whatever its status. */
  readonly started?: boolean;
}

export interface Answer {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: string;
}

/** Without the query, which may hold anything. */
function pathOf(url: string | undefined): string | undefined {
  return url?.replace(/^\w+:\/\/[^/]*|[?#].*/gs, '');
}

function varying(vary: unknown): string {
  const names = [vary ?? []].flat().join(', ');
  return /\*|accept-language/i.test(names) ? names : `${names && `${names}, `}Accept-Language`;
}

export function answer(failure: unknown, exchange: Exchange, options: HandlerOptions & ProblemOptions = {}): Answer {
  const { logger = exchange.logger, logFrom = 500, messages, typeBase } = options;
  const calling = <Value>(option: keyof HandlerOptions, call: () => Value, fallback: Value): Value => {
    try {
      return call();
    } catch (thrown) {
      log(thrown, logger, { message: `The option ${option} failed, and was passed over` });
      return fallback;
    }
  };
  const value = calling('mapError', () => mapped(failure, options), failure);
  const fault = outward(value);
  const logged = exchange.started || (fault.traits?.status ?? 500) >= logFrom;
  const instance = options.instance ?? (logged ? `urn:uuid:${crypto.randomUUID()}` : undefined);

  const original = problemFor(fault, value, { instance, typeBase });
  const locale = messages && pickLocale(exchange.acceptLanguage, messages);
  const problem = locale ? problemFor(localize(fault, messages, locale), value, { instance, typeBase }) : original;
  const body = JSON.stringify(problem);
  const added = calling('problemHeaders', () => addedHeaders(body, options), {});
  const headers = { ...headersFor(problem, value), ...added };
  if (messages) headers.vary = varying(added.vary ?? exchange.vary);
  if (locale && (problem.detail !== original.detail || problem.title !== original.title)) {
    headers['content-language'] = /^[a-z\d-]+$/i.test(locale) ? locale : encodeURI(normalLocale(locale));
  }

  const { status } = problem;
  const { method, url, started } = exchange;
  const fields = { instance, status, method, path: pathOf(url), responseStarted: started || undefined };
  if (logged) log(value, logger, { fields });
  return { status, headers, body };
}
