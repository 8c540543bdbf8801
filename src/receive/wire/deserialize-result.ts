import { err, ok, type Result } from 'neverthrow';
import type { Unexpected } from '../../fault/built-in.ts';
import type { Expected } from '../../fault/definition.ts';
import type { Fault } from '../../fault/fault.ts';
import { fieldsOf } from '../../fault/fields.ts';
import { type Decoded, deserialize, expectDecoded, orMalformed, parseJson } from './deserialize.ts';
import { UNCUT } from './format.ts';
import { readValue, refuse } from './reader.ts';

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
    return data.ok ? ok(readValue(data.value, UNCUT)) : deserialize(data.error);
  });
  return 'code' in read ? err(expectDecoded(read, expected)) : read;
}
