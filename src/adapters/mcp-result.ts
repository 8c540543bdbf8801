// The results of an MCP tool, as its specification has them.
import { read } from '../fault/inspect.ts';
import { traitsOf } from '../fault/traits.ts';
import { describe } from '../foreign/describe.ts';
import type { Answer } from '../http/answer.ts';
import type { Problem } from '../http/problem.ts';
import { requireJson } from '../http/success.ts';
import { oneLine } from '../log/to-log.ts';
import { isPassingStatus } from '../thrown/platform.ts';

type Content =
  | { type: 'text'; text: string }
  | { type: 'image'; data: string; mimeType: string }
  | { type: 'audio'; data: string; mimeType: string }
  | { type: 'resource_link'; uri: string; name: string }
  | { type: 'resource'; resource: { uri: string; text: string } | { uri: string; blob: string } };

/**
 * What a function from `tool` returns. It fits the SDK's `CallToolResult`.
 * @example
 * const { isError, _meta }: ToolResult = await findUserTool({ id: '7' });
 */
export type ToolResult = {
  content: Content[];
  structuredContent?: Record<string, unknown>;
  isError?: boolean;
  _meta?: { problem?: Problem; [key: string]: unknown };
};

const RESULT_KEYS = ['content', 'structuredContent', 'isError', '_meta'];
/** The key that each type of block must have. */
const PAYLOADS: ReadonlyMap<unknown, string> = /* @__PURE__ */ new Map([
  ['text', 'text'],
  ['image', 'data'],
  ['audio', 'data'],
  ['resource_link', 'uri'],
  ['resource', 'resource'],
]);

function isBlock(block: unknown): boolean {
  const key = PAYLOADS.get(read(block, 'type'));
  return !!key && read(block, key) !== undefined;
}

/** Whether a value is a result already. Data that merely has a `content`, such as an article, is not. */
function isToolResult(value: unknown): value is ToolResult {
  if (read(value, 'resultType') === 'input_required') return true;
  const content = read(value, 'content');
  if (!Array.isArray(content) || !content.every(isBlock)) return false;
  // What has a `content` is an object.
  const keys = Object.keys(value as object);
  // Nothing marks an empty `content` on its own as a result, and an empty page looks the same.
  return (content.length > 0 || keys.length > 1) && keys.every((key) => RESULT_KEYS.includes(key));
}

/** Throws on a value that JSON cannot hold. `context` is the SDK's. */
export function valueResult(value: unknown, context: unknown): ToolResult {
  requireJson(value);
  if (isToolResult(value)) return value;
  const text: string | undefined = typeof value === 'string' ? value : JSON.stringify(value);
  if (text === undefined) return { content: [] };
  const content: Content[] = [{ type: 'text', text }];
  // SDK 1 takes only an object. SDK 2, known by its context, takes any JSON, and does not say whether a schema needs it.
  const isStructured = (typeof value === 'object' && text.startsWith('{')) || !!read(context, 'mcpReq');
  // An output schema describes JSON, in which a Date is text.
  return isStructured
    ? { content, structuredContent: typeof value === 'string' ? value : JSON.parse(text) }
    : { content };
}

function retryAdvice({ failure, status, headers }: Answer): string {
  const wait = headers['retry-after'];
  const isRetryable = traitsOf(describe(failure)).retryable ?? (wait !== undefined || isPassingStatus(status));
  if (!isRetryable) return 'Do not retry this call unchanged.';
  if (wait === undefined) return 'You may retry this call.';
  return `You may retry this call after ${/^\d+$/.test(wait) ? `${wait} s` : wait}.`;
}

/** A model reads only the text. There is no `structuredContent`, which a client would check against the output schema. */
export function errorResult(answer: Answer): ToolResult {
  const { problem } = answer;
  const { code, detail, errors = [], instance } = problem;
  const { issues: _listedAsErrors, ...others } = problem.context ?? {};
  const context = errors.length > 0 ? others : (problem.context ?? {});
  const lines = [
    `${code}: ${detail}`,
    ...errors.map((error) => `At ${error.pointer}: ${error.detail}`),
    ...(Object.keys(context).length > 0 ? [`Context: ${JSON.stringify(context)}`] : []),
    ...(instance ? [`Reference: ${instance}`] : []),
    retryAdvice(answer),
  ];
  // A value in a message must not be able to pass for a line of ours.
  return { isError: true, content: [{ type: 'text', text: lines.map(oneLine).join('\n') }], _meta: { problem } };
}
