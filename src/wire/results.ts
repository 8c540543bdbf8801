import { err, ok, type Result } from 'neverthrow';
import type { AnyResult, Awaitable, Outcome } from '../bridge/outcome.ts';
import { MALFORMED, type Unexpected } from '../fault/built-in.ts';
import type { Expected } from '../fault/definition.ts';
import type { Fault } from '../fault/fault.ts';
import { fieldsOf } from '../fault/fields.ts';
import { type Decoded, deserialize, expectDecoded, orMalformed, parseJson } from '../receive/wire/deserialize.ts';
import { type Json, type SerializedFault, UNCUT } from '../receive/wire/format.ts';
import { readValue, refuse } from '../receive/wire/reader.ts';
import { withoutDeclared } from '../redact/index.ts';
import { okValue } from './ok-value.ts';
import { type SerializeOptions, serialize } from './serialize.ts';
import { Writer } from './writer.ts';

/** A Result on the wire. It is plain JSON data. */
export type SerializedResult = { ok: true; value: Json } | { ok: false; error: SerializedFault };

/**
 * A Result as JSON data for your own services, with causes and stacks; for a browser, use `toPublic`. For an async
 * Result it returns a promise. An Ok value is never redacted or cut: one that cannot be
 * written whole, such as a circular one, gives a `MALFORMED` error.
 * @example
 * parentPort.postMessage(serializeResult(priceOrder(order)));
 */
export function serializeResult<Input extends Outcome>(
  result: Input,
  options?: SerializeOptions,
): Input extends AnyResult ? SerializedResult : Promise<SerializedResult>;
export function serializeResult(result: Awaitable<AnyResult>, options?: SerializeOptions): Awaitable<SerializedResult> {
  if ('then' in result) return Promise.resolve(result).then((settled) => serializeResult(settled, options));
  if (result.isErr()) return { ok: false, error: serialize(result.error, options) };
  const replace = options?.redact === false ? undefined : withoutDeclared;
  const writer = new Writer({ limits: UNCUT, stack: options?.stack !== false, okValue: okValue(replace) });
  try {
    return { ok: true, value: writer.value(result.value) };
  } catch (marker) {
    return { ok: false, error: serialize(MALFORMED({ reason: `the Ok value cannot be written whole: ${marker}` })) };
  }
}

/**
 * Reads what `serializeResult` wrote, as an object or as JSON text. Its error is read as `deserialize` would, and junk
 * is an Err too.
 * @example
 * worker.on('message', (data) => report(deserializeResult(data, orders)));
 */
export function deserializeResult<const Known extends Expected>(
  data: unknown,
  expected: Known,
): Result<unknown, Decoded<Known> | Unexpected>;
export function deserializeResult(data: unknown): Result<unknown, Fault>;
export function deserializeResult(input: unknown, expected?: Expected): Result<unknown, Fault> {
  const read = orMalformed(() => {
    const data = fieldsOf(typeof input === 'string' ? parseJson(input) : input);
    if (typeof data.ok !== 'boolean') refuse('expected { ok: true, value } or { ok: false, error }');
    return data.ok ? ok(readValue(data.value, UNCUT, false)) : deserialize(data.error);
  });
  return 'code' in read ? err(expectDecoded(read, expected)) : read;
}
