import { UNEXPECTED } from '../../bridge/unexpected.ts';
import type { AnyDefinition } from '../../fault/definition.ts';
import { toProblem } from '../../http/problem.ts';
import { oneLine } from '../../log/to-log.ts';
import { MEDIA_TYPE, statusTitle } from '../../receive/http/members.ts';
import { type JsonSchema, schemaFieldsOf, sortedSet } from '../catalog/context.ts';
import { messageOf } from '../catalog/message.ts';
import { plain, withoutHtml } from './markdown-text.ts';

const TEXT = { type: 'string' };
const URI = { type: 'string', format: 'uri-reference' };
const ERRORS = {
  type: 'array',
  items: { type: 'object', required: ['pointer', 'detail'], properties: { pointer: TEXT, detail: TEXT } },
};
const RETRY_AFTER = { 'Retry-After': { description: 'When to try again: seconds, or an HTTP date.', schema: TEXT } };
const ALLOW = { Allow: { description: 'The methods that are allowed.', schema: TEXT } };

const MEMBER = {
  type: 'object',
  required: ['code', 'message', 'context'],
  properties: { code: TEXT, message: TEXT, context: { type: 'object' } },
};

/** `MULTIPLE` declares no status. It is answered with that of its members, if each of them has a 4xx. */
const GROUP_SCHEMA = {
  type: 'object',
  required: ['type', 'title', 'status', 'detail', 'code', 'context'],
  properties: {
    type: URI,
    title: TEXT,
    status: { type: 'integer', minimum: 400, maximum: 499 },
    detail: TEXT,
    instance: URI,
    code: { ...TEXT, const: 'MULTIPLE' },
    // A list that is cut at a limit ends in a marker.
    context: {
      type: 'object',
      required: ['errors'],
      properties: { errors: { type: 'array', items: { anyOf: [MEMBER, TEXT] } } },
    },
    errors: ERRORS,
  },
};

function isGroup({ code, traits }: AnyDefinition): boolean {
  return code === 'MULTIPLE' && !traits.status;
}

/** A component's name may only have letters, digits, `.`, `-` and `_`. No two codes get the same one. */
function componentName(code: string): string {
  return code.replace(/[^\w.-]|-(?=x[\dA-F])/gu, (char) => `-x${char.codePointAt(0)?.toString(16).toUpperCase()}-`);
}

function contextSchema(definition: AnyDefinition, keys: readonly string[]): JsonSchema {
  const fields = schemaFieldsOf(definition);
  const required = keys.filter((key) => fields.get(key)?.isRequired);
  const properties = Object.fromEntries(keys.map((key) => [key, fields.get(key)?.schema ?? {}]));
  return { type: 'object', ...(required.length > 0 && { required }), properties };
}

/** `type`, `title` and `detail` are left open, since `typeBase` and translations change them. */
function problemSchema(definition: AnyDefinition): JsonSchema {
  if (isGroup(definition)) return GROUP_SCHEMA;
  const { code, traits } = definition;
  const { text = '' } = messageOf(definition);
  const sample = toProblem({ code, message: text, context: {}, traits });
  const keys = sortedSet(traits.status ? traits.public : []);
  const context = keys.length > 0 ? contextSchema(definition, keys) : undefined;
  return {
    type: 'object',
    required: ['type', 'title', 'status', 'detail', 'code', ...(context?.required ? ['context'] : [])],
    properties: {
      type: { ...URI, examples: [sample.type] },
      title: { ...TEXT, examples: [sample.title] },
      status: { type: 'integer', const: sample.status },
      detail: { ...TEXT, examples: [sample.detail] },
      instance: URI,
      code: { ...TEXT, const: sample.code },
      ...(context && { context }),
      ...(keys.includes('issues') && { errors: ERRORS }),
    },
    ...(traits.docs && URL.canParse(traits.docs) && { externalDocs: { url: new URL(traits.docs).href } }),
  };
}

function response(definition: AnyDefinition): object {
  const { code, traits } = definition;
  const { status = 500, explain = '', hint = '' } = traits;
  const title =
    traits.title ?? (isGroup(definition) ? 'Several things are wrong with the request' : statusTitle(status));
  const headers = {
    ...(traits.public?.includes('retryAfter') && RETRY_AFTER),
    ...(status === 405 && traits.public?.includes('allowed') && ALLOW),
  };
  return {
    description: [plain(title), withoutHtml(explain), withoutHtml(hint)].filter(Boolean).join('\n\n'),
    ...(Object.keys(headers).length > 0 && { headers }),
    content: { [MEDIA_TYPE]: { schema: { $ref: `#/components/schemas/${componentName(code)}` } } },
  };
}

/** An OpenAPI 3.1 document of components. A code with no status reaches a client as `UNEXPECTED`, and is left out. */
export function toOpenApi(definitions: readonly AnyDefinition[]): string {
  const declared = definitions.filter((each) => each.traits.status || isGroup(each));
  const all = declared.some(({ code }) => code === UNEXPECTED.code) ? declared : [...declared, UNEXPECTED];
  const each = (describe: (definition: AnyDefinition) => object): object =>
    Object.fromEntries(all.map((definition) => [componentName(definition.code), describe(definition)]));
  const document = {
    openapi: '3.1.0',
    info: { title: 'Error codes', version: '1' },
    paths: {},
    components: { responses: each(response), schemas: each(problemSchema) },
  };
  return `${JSON.stringify(document, null, 2).split('\n').map(oneLine).join('\n')}\n`;
}
