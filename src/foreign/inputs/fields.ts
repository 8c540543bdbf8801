// Which fields of a library's error hold what it was given. It goes by names and shapes, and knows no library.
import type { Fault } from '../../fault/fault.ts';
import { hasFields } from '../../fault/fields.ts';
import { isError } from '../../fault/inspect.ts';
import { remembering } from '../../fault/remember.ts';
import { isReading } from '../clients.ts';
import { has, isIssue, isQueryText, isRefusal, isRequest, isResponseBody, statementOf } from './owners.ts';
import { inWords, isNonValue, isSetting } from './words.ts';

/**
 * What a part of an error is about: the `error` itself, the `request` that led to it, or the `answer` that came back.
 * A bare `value` that was thrown may be the application's own.
 */
export type Side = 'error' | 'request' | 'answer' | 'value';

/** A field is an `input`, or a `command` with inputs among its arguments, or else has a side. */
export type Role = Side | 'input' | 'command';

interface Field {
  readonly owner: object;
  readonly value: unknown;
  readonly side: Side;
}

interface Row {
  /** It sees a key as small words joined by `_`. */
  readonly name: RegExp;
  readonly role: Role;
  readonly when?: (field: Field) => boolean;
  /** Set if its test is sure enough to hold in an answer and in a bare value too. */
  readonly anywhere?: true;
}

const isCount = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) < 100_000;
const isName = (value: unknown): boolean =>
  typeof value === 'string' && /^[\w$./:[\]-]{0,100}$|^[A-Za-z]+ (?:API|SDK|[a-z]+)$/.test(value);
const isOutsideRequest = ({ side }: Field): boolean => side !== 'request';
const isBound = ({ owner }: Field): boolean => statementOf(owner) !== undefined;

/** The first row that fits gives the role. */
const ROWS: readonly Row[] = [
  // Values that were bound to a statement. A list of `fields` is of columns.
  {
    name: /^(?:params|parameters|values?|bindings|binds?|args|replacements)$/,
    role: 'input',
    when: isBound,
    anywhere: true,
  },
  { name: /^fields$/, role: 'input', when: (field) => !Array.isArray(field.value) && isBound(field), anywhere: true },
  // A duplicate key, and the document that a bulk write failed on.
  {
    name: /^(?:key_value|op)$/,
    role: 'input',
    when: ({ owner }) => has(owner, 'keyPattern', 'errmsg'),
    anywhere: true,
  },
  // The row that broke a constraint, which Sequelize describes as a failed validation.
  { name: /^(?:instance|value)$/, role: 'input', when: ({ owner }) => has(owner, 'validatorKey'), anywhere: true },
  // A request, wherever it is kept and under whatever name.
  {
    name: /(?:^|_)(?:req|request|config|options|opts|init|params)$/,
    role: 'request',
    when: ({ value }) => isRequest(value),
    anywhere: true,
  },

  // What went wrong, what would have been right, and what came back.
  { name: /(?:^|_)(?:reason|errors?)$/, role: 'answer', when: ({ side }) => side === 'request' },
  {
    name: /(?:^|_)(?:allowed|expected|valid|enum|default|min|max|minimum|maximum|limit|required|supported|missing)(?:_|$)/,
    role: 'answer',
    when: isOutsideRequest,
  },
  {
    name: /^(?:upstream|res|stdout|stderr|stdio|output|extensions)$|(?:^|_)(?:response|reply|results?)(?:_|$)/,
    role: 'answer',
    when: isOutsideRequest,
  },
  {
    name: /^(?:body|json|payload)$/,
    role: 'answer',
    when: ({ owner, value, side }) => side !== 'request' && !isRefusal(owner) && isResponseBody(owner, value),
  },

  // A body, a prompt or a query's variables.
  { name: /^(?:body|json)$|^(?:req|request|raw|post|input|original)_(?:body|data|text|json|content)/, role: 'input' },
  {
    name: /(?:^|_)(?:variables|bindings|payload|prompt|stdin|envelope|recipients?|rejected|form|form_data)$/,
    role: 'input',
    when: ({ value }) => !isCount(value),
  },
  {
    name: /^(?:data|messages|contents?|text|context|env|metadata|search|querystring)$/,
    role: 'input',
    when: ({ side, value }) => side === 'request' && !isQueryText(value),
  },

  // Arguments. Those of an issue are its rule's.
  {
    name: /^(?:spawnargs|argv|commands?|cmd|\w+_command|command_line)$/,
    role: 'command',
    when: ({ value }) => typeof value === 'string' || Array.isArray(value),
  },
  {
    name: /(?:^|_)(?:params|parameters|values|args|arguments)$/,
    role: 'input',
    when: ({ owner, value }) => !isIssue(owner) && !isCount(value),
  },

  // What a check refused. `received` may be the name of a type.
  { name: /(?:^|_)(?:value|inputs?)$/, role: 'input', when: ({ owner, value }) => isIssue(owner) || !isCount(value) },
  { name: /^(?:data|actual|given|parent_data|branch|target)$/, role: 'input', when: ({ owner }) => isIssue(owner) },
  {
    name: /^received$/,
    role: 'input',
    when: ({ owner, value }) => isIssue(owner) && !(typeof value === 'string' && /^[a-z]{3,9}$/.test(value)),
  },
  { name: /^data$/, role: 'answer' },

  // A document, a row or a filter; a file, or a part of one. Such a field as often has a name in it, or a count.
  {
    name: /^(?:original|instance|entity|query|filter|update|where|criteria)$|(?:^|_)(?:docs?|documents?|rows?|records?)$/,
    role: 'input',
    when: ({ value }) => hasFields(value),
  },
  {
    name: /^(?:original|source|buffer|contents?|chunk|line|record|row|raw)$/,
    role: 'input',
    when: ({ value }) => (typeof value === 'string' ? !isName(value) : ArrayBuffer.isView(value)),
  },
  { name: /^field$/, role: 'input', when: ({ value }) => typeof value === 'string' && /@|\d{6}/.test(value) },

  // The description of a call.
  {
    name: /(?:^|_)(?:req|request|config|options|opts|init|command|task|job|operation)$/,
    role: 'request',
    when: ({ value }) => hasFields(value) && !Array.isArray(value),
  },
];

const rowsFor = /* @__PURE__ */ remembering((key) => {
  const words = inWords(key.slice(-100));
  return ROWS.filter(({ name }) => name.test(words));
});

const CALL =
  /(?:^|_)(?:ur[il]|href|origin|host|hostname|path|pathname|endpoint|region|model|version|operation_name|user_agent|traceparent|(?:request|trace|correlation|invocation)_id|idempotency_key|client_meta|sdk_\w+)$|^accept|^content_/;

/** In a request, these say which call it was. */
export const namesTheCall = /* @__PURE__ */ remembering((key) => CALL.test(inWords(key.slice(-100))));

function isUsersText(value: unknown): boolean {
  return typeof value === 'string' && !isSetting(value) && !isQueryText(value) && !isNonValue(value);
}

/** The role of a field on one side of an error. `code` is given for the error's own fields. Throws on a revoked Proxy. */
export function roleOf(owner: object, key: string, value: unknown, side: Side, code = ''): Role {
  const rows = rowsFor(key);
  if (rows.length === 0 && side !== 'request') return side;
  // The text of a URL that could not be parsed says why, and has rules of its own.
  if ((key === 'input' && /_UR[IL]/.test(code)) || isError(value)) return side;
  // Nothing in an answer was given, whatever its name.
  const goesByName = side === 'value' ? isIssue(owner) : side !== 'answer';
  const row = rows.find(({ when, anywhere }) => (goesByName || anywhere) && (!when || when({ owner, value, side })));
  if (row) return row.role;
  if (side !== 'request' || namesTheCall(key) || (key === 'sql' && typeof value === 'string')) return side;
  return (Array.isArray(value) ? value.slice(0, 100).some(isUsersText) : isUsersText(value)) ? 'input' : side;
}

/** The side of a fault's context; undefined for the application's own. */
export function sideOf(fault: Fault): Side | undefined {
  // `UNEXPECTED` repeats the message of what it wraps.
  if (fault.name === undefined) return fault.code === 'UNEXPECTED' ? 'value' : undefined;
  return isReading(fault) ? 'answer' : 'error';
}
