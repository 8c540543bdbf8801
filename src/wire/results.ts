import type { AnyResult, Awaitable, Outcome } from '../bridge/outcome.ts';
import { MALFORMED } from '../fault/built-in.ts';
import { type SerializedResult, UNCUT } from '../receive/wire/format.ts';
import { withoutDeclared } from '../redact/index.ts';
import { okValue } from './ok-value.ts';
import { type SerializeOptions, serialize } from './serialize.ts';
import { Writer } from './writer.ts';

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
