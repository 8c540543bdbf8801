// What every adapter does with a failure: choose the problem, translate it and log it.

import type { Fault } from '../fault/fault.ts';
import { normalLocale, pickLocale } from '../i18n/locale.ts';
import { localizeWith } from '../i18n/localize.ts';
import type { Messages } from '../i18n/messages.ts';
import { log } from '../log/log.ts';
import type { LogFunction, Logger } from '../log/loggers.ts';
import { Redactor } from '../redact/index.ts';
import { faultToShow } from './fault-to-show.ts';
import { headersFor } from './headers.ts';
import { loggedInstance, loggedRequest, type Requested } from './logged-request.ts';
import { addedHeaders, type HandlerOptions } from './options.ts';
import { type Problem, type ProblemOptions, problemFor } from './problem.ts';
import { recognised } from './recognise.ts';

/** What an adapter knows about the request and the response so far. */
export interface Exchange extends Requested {
  readonly acceptLanguage?: string | null | undefined;
  /** The response's `Vary` header. */
  readonly vary?: unknown;
  /** The framework's own logger. */
  readonly logger?: Logger | undefined;
  /** Whether it is too late to send a problem. The log is then the only trace of it, whatever its status. */
  readonly started?: boolean;
  /** More for the log, such as the name of a procedure. In strict mode it must hold nothing that a client chose. */
  readonly fields?: Readonly<Record<string, unknown>>;
}

export interface Answer {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: string;
  /** What `body` holds, for an adapter that sends it inside a reply of its framework's own. */
  readonly problem: Problem;
  /** What was answered, once `mapError` and `catches` have had their say. It is private. */
  readonly failure: unknown;
}

function varying(vary: unknown): string {
  const names = [vary ?? []].flat().join(', ');
  return /\*|accept-language/i.test(names) ? names : `${names && `${names}, `}Accept-Language`;
}

function languageTag(locale: string): string {
  return /^[a-z\d-]+$/i.test(locale) ? locale : encodeURI(normalLocale(locale));
}

/** One redactor serves all the members of a group, which may share much of what it has to read. */
function translator(messages: Messages, locale: string): (fault: Fault) => Fault {
  const redactor = new Redactor('client');
  return (fault) => localizeWith(redactor, fault, messages, locale);
}

/** Never throws. An option that does is logged, and the failure is answered without it. */
export function answer(
  thrown: unknown,
  exchange: Exchange,
  options: HandlerOptions<LogFunction> & ProblemOptions = {},
): Answer {
  const { logger = exchange.logger, logFrom = 500, messages, typeBase } = options;
  const calling = <Value>(option: keyof HandlerOptions, call: () => Value, fallback: Value): Value => {
    try {
      return call();
    } catch (mistake) {
      log(mistake, logger, { message: `The option ${option} failed, and was passed over` });
      return fallback;
    }
  };
  const failure = calling('mapError', () => recognised(thrown, options), thrown);
  const fault = faultToShow(failure);
  const isLogged = exchange.started || (fault.traits?.status ?? 500) >= logFrom;
  const instance = options.instance ?? (isLogged ? `urn:uuid:${crypto.randomUUID()}` : undefined);

  const original = problemFor(fault, failure, { instance, typeBase });
  const locale = messages && pickLocale(exchange.acceptLanguage, messages);
  const translated = locale && faultToShow(failure, translator(messages, locale));
  const problem = translated ? problemFor(translated, failure, { instance, typeBase }) : original;

  const body = JSON.stringify(problem);
  const added = calling('problemHeaders', () => addedHeaders(body, options), {});
  const headers = Object.assign(headersFor(problem, failure), added);
  if (messages) headers.vary = varying(added.vary ?? exchange.vary);
  if (locale && (problem.detail !== original.detail || problem.title !== original.title)) {
    headers['content-language'] = languageTag(locale);
  }

  const { status } = problem;
  if (isLogged) {
    const { started, fields } = exchange;
    const about = {
      instance: loggedInstance(instance),
      status,
      ...loggedRequest(exchange),
      responseStarted: started || undefined,
      ...fields,
    };
    log(failure, logger, { fields: about });
  }
  return { status, headers, body, problem, failure };
}
