import type { Fault } from '../fault/fault.ts';
import { safely } from '../fault/inspect.ts';
import { issuesIn, pointerTo } from '../receive/http/issues.ts';
import { problemTitle, problemType } from '../receive/http/members.ts';
import type { Json } from '../receive/wire/format.ts';
import { faultToShow } from './fault-to-show.ts';
import { problemDetail, publicContext, publicText, readForClient } from './public-view.ts';
import { BARE } from './with-status.ts';

/**
 * An RFC 9457 problem, as JSON data. `code`, `context` and `errors` are extensions.
 * @example
 * const isRetryable = (problem: Problem<'BUSY' | 'GONE'>) => problem.code === 'BUSY';
 */
export type Problem<Code extends string = string> = {
  type: string;
  title: string;
  status: number;
  detail: string;
  instance?: string;
  code: Code;
  /** The public keys. */
  context?: { [key: string]: Json };
  /** For validation: what is wrong, and where in the request. */
  errors?: { pointer: string; detail: string }[];
};

export interface ProblemOptions {
  /** A URI for this one occurrence. */
  readonly instance?: string | undefined;
  /** Put in front of the code, as it is, to make the `type` of a fault that has no `docs`. */
  readonly typeBase?: string | undefined;
}

function build(shown: Fault, source: unknown, options: ProblemOptions | undefined): Problem {
  // A bare 500 shows nothing that could quote the source.
  const { redactor, unsafe } = readForClient(shown, shown === BARE ? shown : source);
  const fault = redactor.fault(unsafe);
  const { code, traits = {} } = fault;
  const type = problemType(code, traits, options?.typeBase);
  const title = problemTitle(type, traits);
  const detail = publicText(problemDetail(title, unsafe, redactor));
  const instance = options?.instance;
  const problem: Problem = { type, title, status: traits.status ?? 500, detail, ...(instance && { instance }), code };

  const context = publicContext(fault, redactor);
  if (context) problem.context = context;
  const issues = context ? issuesIn(code, context) : [];
  if (issues.length > 0) {
    problem.errors = issues.map(({ path, message }) => ({ pointer: pointerTo(path), detail: message }));
  }
  return problem;
}

/** The problem for what `faultToShow` made of `source`. */
export function problemFor(fault: Fault, source: unknown, options: ProblemOptions | undefined): Problem {
  return safely(() => build(fault, source, options)) ?? build(BARE, undefined, options);
}

/**
 * What a client may know about a fault or any thrown value, as an RFC 9457 problem. Never throws.
 * @example
 * toProblem(NOT_FOUND({ id: '7' }), { typeBase: 'https://example.com/problems/' });
 */
export function toProblem(value: unknown, options?: ProblemOptions): Problem {
  return problemFor(faultToShow(value), value, options);
}
