import { err, ok, type Result, type ResultAsync } from 'neverthrow';
import { excerpt } from '#policy';
import { reasonInBody } from '#reader';
import { isExpected } from '../../bridge/expect.ts';
import { fromThrown } from '../../bridge/from-thrown.ts';
import { toAsync } from '../../bridge/outcome.ts';
import { MALFORMED, type Unexpected } from '../../fault/built-in.ts';
import type { Expected } from '../../fault/definition.ts';
import type { Fault } from '../../fault/fault.ts';
import { read, safely } from '../../fault/inspect.ts';
import { behindFetch } from '../../thrown/platform.ts';
import { secondsToWait } from '../../thrown/retry-after.ts';
import { expectDecoded, orMalformed, parseJson } from '../wire/deserialize.ts';
import { type AnyResponse, readBody } from './body.ts';
import { expectReading } from './from-problem.ts';
import { MEDIA_TYPE } from './members.ts';
import { type Reading, readProblem } from './reading.ts';
import type { Received } from './received.ts';

export interface ReadOptions {
  /** The most that is read of an error's body. The default is 1 MiB. */
  readonly maxBytes?: number | undefined;
  /** How long an error's body may take to arrive. The default is 5,000. */
  readonly timeoutMs?: number | undefined;
}

/** A response that is no web `Response`, such as node-fetch's, keeps its own type. `any` and the bound do not. */
type Typed<Reply> = AnyResponse extends Reply ? Response : [Reply] extends [Response] ? Response : Reply;

async function readResponse(response: AnyResponse, options: ReadOptions = {}): Promise<Reading> {
  const { status, url, headers } = response;
  const envelope = { status, url, retryAfter: secondsToWait(headers.get('retry-after')) };
  const { text, incomplete } = await readBody(response, options.maxBytes ?? 1_048_576, options.timeoutMs ?? 5000);

  const mediaType = headers.get('content-type')?.split(';')[0]?.trim().toLowerCase();
  const json = mediaType?.endsWith('json') ? safely(() => parseJson(text)) : undefined;
  // Many servers send their problems as plain JSON.
  const labelled = mediaType === MEDIA_TYPE && text;
  const isProblem = labelled || ['title', 'detail'].some((key) => typeof read(json, key) === 'string');
  const reading = isProblem ? orMalformed(() => readProblem(json ?? text, envelope)) : undefined;
  if (reading && 'fault' in reading) return reading;

  const body = json ?? (excerpt(text, 1000) || undefined);
  const bodyError = incomplete ?? reading?.context.reason;
  const reason = reasonInBody(body, mediaType === 'text/plain');
  return readProblem(
    { ...(body !== undefined && { body }), ...(!!bodyError && { bodyError }) },
    { ...envelope, reason },
  );
}

function fromRejection(thrown: unknown, expected: Expected | undefined): Fault {
  // Every context is an object with string keys.
  return expected ? (fromThrown(thrown, expected) as Fault) : fromThrown(behindFetch(thrown));
}

// The bound has `Expected`, since `typeof fromResponse<typeof NOT_FOUND>` must fit every overload that has a type parameter.
/**
 * A 2xx response as an Ok, with its body unread. Any other response, and a `fetch` that rejects, is an Err. Never rejects.
 * @example
 * const result = await fromResponse(fetch(url));
 */
export function fromResponse<Reply extends AnyResponse | Expected = Response>(
  response: Reply | PromiseLike<Reply>,
  expected?: undefined,
  options?: ReadOptions,
): ResultAsync<Typed<Reply>, Fault>;
/**
 * A 2xx response as an Ok, with its body unread. Any other response, and a `fetch` that rejects, is an Err whose fault is
 * one of `expected`, or else `UNEXPECTED`. Never rejects.
 * @example
 * const result = await fromResponse(fetch(url, { signal }), [NOT_FOUND, TIMEOUT]);
 */
export function fromResponse<const Known extends Expected, Reply extends AnyResponse = Response>(
  response: Reply | PromiseLike<Reply>,
  expected: Known,
  options?: ReadOptions,
): ResultAsync<Typed<Reply>, Received<Known> | Unexpected>;
// `.then(fromResponse)` and `ReturnType` see only the last overload, and infer none of its type parameters.
export function fromResponse(
  response: AnyResponse | PromiseLike<AnyResponse>,
  expected?: undefined,
  options?: ReadOptions,
): ResultAsync<Response, Fault>;
export function fromResponse(
  pending: AnyResponse | PromiseLike<AnyResponse>,
  given?: Expected,
  options?: ReadOptions,
): ResultAsync<unknown, unknown> {
  // `list.map(fromResponse)` passes an index here.
  const expected = isExpected(given) ? given : undefined;
  const settle = async (response: AnyResponse): Promise<Result<AnyResponse, Fault>> => {
    if (typeof read(response, 'ok') !== 'boolean') {
      const reason = 'fromResponse takes a fetch Response; for a body that is parsed already, use fromProblem';
      return err(expectDecoded(MALFORMED({ reason }), expected));
    }
    return response.ok ? ok(response) : err(expectReading(await readResponse(response, options), expected));
  };
  return toAsync(
    Promise.resolve(pending)
      .then(settle)
      .catch((thrown) => err(fromRejection(thrown, expected))),
  );
}
