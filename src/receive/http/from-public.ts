import { err, ok, type Result } from 'neverthrow';
import type { Thenable } from '../../bridge/outcome.ts';
import { MALFORMED, type Unexpected } from '../../fault/built-in.ts';
import type { Expected } from '../../fault/definition.ts';
import type { Fault } from '../../fault/fault.ts';
import { read } from '../../fault/inspect.ts';
import { expectDecoded } from '../wire/deserialize.ts';
import { fromProblem } from './from-problem.ts';
import type { Received } from './received.ts';

type NoPromise<Data> = 0 extends 1 & Data ? unknown : Data extends Thenable ? 'await the promise first' : unknown;

type ValueOf<Data> = unknown extends Data ? unknown : Data extends { ok: true; value: infer Value } ? Value : never;

/**
 * The Result that `toPublic` was given, as far as its caller may know it. The error is read as `fromProblem` would, and
 * junk is an Err too.
 * @example
 * const user = fromPublic(await register(form), [EMAIL_TAKEN]);
 */
export function fromPublic<Data, const Known extends Expected>(
  data: Data & NoPromise<Data>,
  expected: Known,
): Result<ValueOf<Data>, Received<Known> | Unexpected>;
export function fromPublic<Data>(data: Data & NoPromise<Data>): Result<ValueOf<Data>, Fault>;
export function fromPublic(data: unknown, given?: Expected): Result<unknown, unknown> {
  // `list.map(fromPublic)` passes an index here.
  const expected = typeof given === 'number' ? undefined : given;
  const isOk = read(data, 'ok');
  if (isOk === true) return ok(read(data, 'value'));
  const problem = read(data, 'error');
  if (isOk === false) return err(expected ? fromProblem(problem, expected) : fromProblem(problem));
  const hint = read(data, 'then') ? 'await the promise first' : 'it takes { ok: true, value } or { ok: false, error }';
  return err(expectDecoded(MALFORMED({ reason: `fromPublic was not given what toPublic makes: ${hint}` }), expected));
}
