import { err, ok, type Result, type ResultAsync } from 'neverthrow';
import { type AnyResult, toAsync } from '../bridge/outcome.ts';
import { type Issue, VALIDATION_FAILED, type ValidationFailed } from '../fault/built-in.ts';
import { read } from '../fault/inspect.ts';
import { type OutputOf, pathOf, type Schema, type SchemaIssue, type SchemaResult } from '../fault/schema.ts';
import { isCredentialKey, REDACTED } from '../redact/index.ts';

// Valibot says in its types whether a schema is async. Others may turn out to be either.
type Validated<Given, Output> = Given extends { async: false }
  ? Result<Output, ValidationFailed>
  : Given extends { async: true }
    ? ResultAsync<Output, ValidationFailed>
    : Result<Output, ValidationFailed> | ResultAsync<Output, ValidationFailed>;

/** An issue in plain form. Some libraries quote the value that they refused, which must not be done to a password. */
function plainIssue(issue: SchemaIssue, input: unknown): Issue {
  const path = pathOf(issue);
  const value = path.some(isCredentialKey) && path.reduce((inner: unknown, key) => read(inner, key), input);
  const quoted = typeof value === 'string' ? `"${value}"` : typeof value === 'number' && `${value}`;
  return { path, message: quoted ? issue.message.replaceAll(quoted, REDACTED) : issue.message };
}

/**
 * Checks input against any Standard Schema. Gives a Result, or a ResultAsync if the schema is async.
 * @example
 * const order = await validate(orderSchema, request.body);
 */
export function validate<Given extends Schema>(schema: Given, input: unknown): Validated<Given, OutputOf<Given>>;
export function validate(schema: Schema, input: unknown): AnyResult | ResultAsync<unknown, unknown> {
  const toResult = (result: SchemaResult<unknown>): AnyResult =>
    result.issues
      ? err(VALIDATION_FAILED({ issues: Array.from(result.issues, (issue) => plainIssue(issue, input)) }))
      : ok(result.value);
  const result = schema['~standard'].validate(input);
  return 'then' in result ? toAsync(result.then(toResult)) : toResult(result);
}
