// Which fields of a library's error hold what it was given. It goes by names and shapes, and knows no library.
import type { Fault } from '../../fault/fault.ts';
import { hasFields } from '../../fault/fields.ts';
import { isError, read } from '../../fault/inspect.ts';
import { remembering } from '../../fault/remember.ts';
import { inWords, isNonValue, isSetting } from './words.ts';

/**
 * What a part of an error is about: the `error` itself, the `request` that led to it, or the `answer` that came back.
 * A bare `value` that was thrown may be the application's own.
 */
export type Side = 'error' | 'request' | 'answer' | 'value';

/** A field is an `input`, or a `command` with inputs among its arguments, or else has a side. */
export type Role = Side | 'input' | 'command';

type Test = (owner: object, value: unknown, side: Side) => boolean;

const has = (owner: object, ...keys: string[]): boolean => keys.some((key) => read(owner, key) !== undefined);
const isStatement = (text: unknown): text is string =>
  typeof text === 'string' &&
  /^[\s(]*(?:(?:select|insert|update|delete|with|merge|replace|upsert|call|exec\w*|create|alter|drop|grant|set|copy|match|query|mutation|subscription|fragment)\b|[A-Z]{4,8}\s|--|\/\*|\{\s*\w)/i.test(
    text.slice(0, 200),
  );

/** The statement that the values beside it were bound to. */
export function statementOf(owner: object): string | undefined {
  return ['sql', 'query', 'statement', 'text'].map((key) => read(owner, key)).find(isStatement);
}

const isBound: Test = (owner) => statementOf(owner) !== undefined;
/** One complaint of a validator's. Its `params` and `values` are its rule's. */
const isIssue = (owner: object): boolean =>
  has(owner, 'instancePath', 'keyword', 'validatorKey', 'constraints') ||
  (has(owner, 'path', 'property', 'param') && !has(owner, 'method', 'syscall'));
const isRequest = (value: unknown): boolean =>
  hasFields(value) && has(value, 'method') && has(value, 'url', 'path', 'uri');
const isData: Test = (_, value) => hasFields(value);
/** Such a field as often has a name in it, or a count. */
const isText: Test = (_, value) =>
  typeof value === 'string' ? !/^[\w$./:[\]-]{0,100}$/.test(value) : ArrayBuffer.isView(value);
const isNoCount: Test = (_, value) => typeof value !== 'number';

/** A body beside a status is the response's, unless a server made the error in order to refuse a request. */
const isRequestBody: Test = (owner, value) =>
  has(owner, 'expose') ||
  !(
    has(owner, 'status', 'statusCode', 'code', 'headers', 'upstream', 'response') ||
    (hasFields(value) && has(value, 'error', 'errors'))
  );

/** By a name's last words. The first row that fits both the name and its test gives the role. */
const ROWS: readonly (readonly [name: RegExp, role: Role, test?: Test])[] = [
  [
    /(?:^|_)(?:allowed|expected|valid|default|min|max|minimum|maximum|required|supported|missing)_/,
    'answer',
    (_, __, side) => side !== 'request',
  ],
  [
    /^(?:upstream|res|stdout|stderr|stdio|output|extensions)$|(?:^|_)(?:response|reply|results?)(?:_|$)/,
    'answer',
    (_, __, side) => side !== 'request',
  ],
  [
    /^(?:spawnargs|argv|commands?|cmd|\w+_command|command_line)$/,
    'command',
    (_, value) => typeof value === 'string' || Array.isArray(value),
  ],
  [
    /(?:^|_)(?:req|request|config|options|opts|init|command|task|job|operation|params)$/,
    'request',
    (_, value) => isRequest(value),
  ],
  [
    /(?:^|_)(?:params|parameters|values|args|arguments)$/,
    'input',
    (owner) => isBound(owner, undefined, 'error') || !(isIssue(owner) || has(owner, 'spec')),
  ],
  [/^fields$/, 'input', (owner, value) => !Array.isArray(value) && isBound(owner, value, 'error')],
  [/(?:^|_)(?:value|inputs?)$/, 'input'],
  [
    /(?:^|_)(?:variables|bindings|binds?|replacements|payload|prompt|stdin|envelope|recipients?|rejected|form|form_data)$/,
    'input',
    isNoCount,
  ],
  [/^(?:req|request|raw|post|input|original)_(?:body|data|text|json|content)/, 'input'],
  [/^(?:body|json)$/, 'input', (owner, value, side) => side === 'request' || isRequestBody(owner, value, side)],
  [/^(?:body|json)$/, 'answer'],
  [
    /^(?:data|messages|contents?|text|context|env|metadata|search|querystring)$/,
    'input',
    (_, value, side) => side === 'request' && !isStatement(value),
  ],
  [
    /^(?:data|actual|received|given|parent_data|branch)$/,
    'input',
    (owner, value) =>
      isIssue(owner) && !(typeof value === 'string' && /^[a-z]{3,9}$/.test(value) && has(owner, 'expected')),
  ],
  [/^data$/, 'answer'],
  [/^target$/, 'input', (owner) => isIssue(owner)],
  [
    /^(?:original|instance|entity|op|item|query|filter|update|where|criteria)$|(?:^|_)(?:docs?|documents?|rows?|records?)$/,
    'input',
    isData,
  ],
  [/^(?:original|source|buffer|contents?|chunk|line|field|record|row|raw)$/, 'input', isText],
  [
    /(?:^|_)(?:req|request|config|options|opts|init|command|task|job|operation)$/,
    'request',
    (_, value) => hasFields(value) && !Array.isArray(value),
  ],
];

const rowsFor = /* @__PURE__ */ remembering((key) => {
  const name = inWords(key.slice(-100));
  return ROWS.filter(([pattern]) => pattern.test(name));
});

/** In a request, these say which call it was. */
export const namesTheCall = /* @__PURE__ */ remembering((key) =>
  /(?:^|_)(?:ur[il]|href|origin|host|hostname|path|pathname|endpoint|region|model|version|operation_name|user_agent|traceparent|(?:request|trace|correlation)_id)$|^(?:accept|content_)|client|sdk/.test(
    inWords(key.slice(-100)),
  ),
);

function isUsersText(value: unknown): boolean {
  return typeof value === 'string' && !isSetting(value) && !isStatement(value) && !isNonValue(value);
}

/** The role of a field of an object that is on one side of an error, whose `code` is given for its own fields. Throws on a revoked Proxy. */
export function roleOf(owner: object, key: string, value: unknown, side: Side, code = ''): Role {
  const rows = rowsFor(key);
  // A response may hold its request. Nothing else in it was given, whatever its name.
  if (side === 'answer') return rows.length > 0 && isRequest(value) ? 'request' : side;
  if (side === 'value' && !(rows.length > 0 && (isIssue(owner) || isBound(owner, value, side)))) return side;
  if (typeof value === 'object' && isError(value)) return side;
  // The text of a URL that could not be parsed says why, and has rules of its own.
  if (key === 'input' && /_UR[IL]/.test(code)) return side;
  for (const [, role, test] of rows) if (!test || test(owner, value, side)) return role;
  if (side !== 'request' || namesTheCall(key)) return side;
  return (Array.isArray(value) ? value.slice(0, 100).some(isUsersText) : isUsersText(value)) ? 'input' : side;
}

/** The side of a fault's context; undefined for the application's own. */
export function sideOf({ code, name, context }: Fault): Side | undefined {
  // `UNEXPECTED` repeats the message of what it wraps.
  if (name === undefined) return code === 'UNEXPECTED' ? 'value' : undefined;
  // `fromResponse` and `fromProblem` make these.
  return name === 'HttpError' && 'type' in context ? 'answer' : 'error';
}
