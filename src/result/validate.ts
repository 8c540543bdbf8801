import { err, ok, type Result, type ResultAsync } from 'neverthrow';
import { withoutRefused } from '#policy';
import { type AnyResult, isThenable, toAsync } from '../bridge/outcome.ts';
import { VALIDATION_FAILED, type ValidationFailed } from '../fault/built-in.ts';
import { misuse } from '../fault/misuse.ts';
import type { OutputOf, Schema, SchemaResult } from '../fault/schema.ts';

// Valibot says in its types whether a schema is async. Others may turn out to be either.
type Validated<Given, Output> = Given extends { async: false }
  ? Result<Output, ValidationFailed>
  : Given extends { async: true }
    ? ResultAsync<Output, ValidationFailed>
    : Result<Output, ValidationFailed> | ResultAsync<Output, ValidationFailed>;

function check(caller: string, schema: Schema, input: unknown): AnyResult | PromiseLike<AnyResult> {
  if (typeof schema?.['~standard']?.validate !== 'function') {
    throw misuse(
      caller,
      'a Standard Schema',
      schema,
      `${caller}(schema, input), with a schema such as Zod's or Valibot's`,
    );
  }
  const toResult = (result: SchemaResult<unknown>): AnyResult =>
    result.issues ? err(VALIDATION_FAILED({ issues: withoutRefused(result.issues, input) })) : ok(result.value);
  const result = schema['~standard'].validate(input);
  return 'then' in result ? result.then(toResult) : toResult(result);
}

/**
 * Checks input against any Standard Schema. Gives a Result, or a ResultAsync if the schema is async.
 * @example
 * const order = await validate(orderSchema, request.body);
 */
export function validate<Given extends Schema>(schema: Given, input: unknown): Validated<Given, OutputOf<Given>>;
export function validate(schema: Schema, input: unknown): AnyResult | ResultAsync<unknown, unknown> {
  const result = check('validate', schema, input);
  return isThenable(result) ? toAsync(result) : result;
}

/**
 * `validate` that always gives a plain Result. It throws a `TypeError` if the schema turns out to be async.
 * @example
 * validateSync(orderSchema, body).andThen(priceOrder);
 */
export function validateSync<Given extends Schema>(
  schema: Given,
  input: unknown,
): Result<OutputOf<Given>, ValidationFailed>;
export function validateSync(schema: Schema, input: unknown): AnyResult {
  const result = check('validateSync', schema, input);
  if (!isThenable(result)) return result;
  // Nobody will wait for it, so its rejection would be unhandled.
  result.then(undefined, () => {});
  // Zod also answers with a promise when a refinement throws. `validate` then rejects with what was thrown.
  throw TypeError(
    'validateSync() expected a synchronous schema, but got an async one, or one that threw. Write await validate(schema, input)',
  );
}
