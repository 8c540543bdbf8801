// The errors of HTTP clients, and of the SDKs that are built on them.
import { type Fault, isPlain } from '../fault/fault.ts';
import { type Fields, fieldsOf, hasFields } from '../fault/fields.ts';
import { safely } from '../fault/inspect.ts';
import { secondsToWait } from '../thrown/retry-after.ts';
import { intentOf } from './servers.ts';

/** The response of another server that an error is about. */
export interface Reply {
  readonly status: number;
  readonly headers?: unknown;
  /** Only if the client has read it already. */
  readonly body?: unknown;
}

const MAX_PARSED_LENGTH = 65_536;

/** The status of a response or an error, if it is one that a client throws for. */
function failingStatus({ status, statusCode }: Fields): number | undefined {
  const found = typeof status === 'number' ? status : statusCode;
  return typeof found === 'number' && Number.isInteger(found) && found >= 300 && found <= 599 ? found : undefined;
}

/** A stream is not a body yet, and reading it would take it from the program. */
function isRead(body: unknown): boolean {
  if (typeof body === 'string' || Array.isArray(body)) return body.length > 0;
  return ArrayBuffer.isView(body) || (isPlain(body) && Object.keys(fieldsOf(body)).length > 0);
}

function replyIn(response: unknown): Reply | undefined {
  if (!hasFields(response)) return undefined;
  const status = failingStatus(response);
  if (!status) return undefined;
  // Asking a fetch Response for its `body` can lock it, so of those only what a client has added is looked at.
  const isFetch = typeof response.arrayBuffer === 'function';
  const bodies = [response.data, response._data, ...(isFetch ? [] : [response.body, response.text])];
  return { status, headers: response.headers, body: bodies.find(isRead) };
}

function findReply(error: Fields): Reply | undefined {
  const { response, res, $response, $metadata, data, message } = error;
  const held = replyIn(response) ?? replyIn(res) ?? replyIn($response);
  if (held) return held.body === undefined && isRead(data) ? { ...held, body: data } : held;
  // Wreck, hapi's client.
  const { isResponseError, res: stream, payload } = fieldsOf(data);
  const streamed = isResponseError === true && replyIn(stream);
  if (streamed) return { ...streamed, body: payload };

  // Other clients copy the response's parts onto the error. A status alone might be meant for our own response.
  const headers = error.headers ?? error.responseHeaders;
  const status = failingStatus(error);
  if (status && headers) return { status, headers };
  // AWS's clients have it in `$metadata`, and ws only in its message.
  const inMessage = typeof message === 'string' && /^Unexpected server response: (\d{3})$/.exec(message);
  const mentioned = failingStatus({ status: inMessage ? Number(inMessage[1]) : fieldsOf($metadata).httpStatusCode });
  return mentioned ? { status: mentioned } : undefined;
}

/** The upstream's response, unless the error was made in order to be answered by this server. */
export function replyOf(error: Fields): Reply | undefined {
  const reply = findReply(error);
  return reply && !intentOf(error) ? reply : undefined;
}

/** Whether `fromResponse` or `fromProblem` made it. */
export function isReading({ name, context }: Fault): boolean {
  return name === 'HttpError' && 'type' in context;
}

/** How long the upstream asked us to wait, in seconds. */
export function waitAskedBy({ headers }: Reply): number | undefined {
  const { get, 'retry-after': lower, 'Retry-After': capital } = fieldsOf(headers);
  return secondsToWait(typeof get === 'function' ? get.call(headers, 'retry-after') : (lower ?? capital));
}

/** What a log needs of a reply. */
export function upstreamFor({ status, body }: Reply): { status: number; body?: unknown } {
  if (body === undefined) return { status };
  // As data, its keys can be told from its values, which redaction needs.
  const mayBeJson = typeof body === 'string' && body.length <= MAX_PARSED_LENGTH && /^\s*[[{]/.test(body);
  return { status, body: mayBeJson ? safely((): unknown => JSON.parse(body), body) : body };
}
