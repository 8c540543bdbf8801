// What can be known of a context at run time, when its type is gone.

import type { AnyDefinition } from '../../fault/definition.ts';
import { fieldsOf } from '../../fault/fields.ts';
import { read, safely } from '../../fault/inspect.ts';
import { secretKeysOf } from '../../fault/secret.ts';
import { loggableKeysOf } from '../../fault/traits.ts';
import { isCredentialKey } from '../../redact/index.ts';
import { byText } from './load.ts';
import { messageOf } from './message.ts';

export type JsonSchema = Readonly<Record<string, unknown>>;

export interface Field {
  /** Empty where nothing is known. */
  readonly schema: JsonSchema;
  readonly isRequired: boolean;
}

export function sortedSet(keys: Iterable<string> = []): string[] {
  return [...new Set(keys)].sort(byText);
}

/** A copy of part of a schema that stands alone. Where it refers to itself, any value is allowed. */
function selfContained(node: unknown, root: unknown, open: readonly string[]): unknown {
  const inner = (each: unknown): unknown => selfContained(each, root, open);
  if (Array.isArray(node)) return node.map(inner);
  if (typeof node !== 'object' || !node) return node;
  const { $ref, $defs, $schema, $id, $anchor, id, ...keywords }: JsonSchema = { ...node };
  const own = Object.entries(keywords).map(([keyword, value]) => {
    if (/^(const|enum|default|examples?)$/.test(keyword)) return [keyword, value];
    if (!/^(properties|patternProperties)$/.test(keyword)) return [keyword, inner(value)];
    // A credential is redacted even where it is public, whatever its type was.
    const members = Object.entries(fieldsOf(value)).map(([key, each]) => [
      key,
      isCredentialKey(key) ? {} : inner(each),
    ]);
    return [keyword, Object.fromEntries(members)];
  });
  if (typeof $ref !== 'string' || open.includes($ref)) return Object.fromEntries(own);
  const path = $ref.split('/').map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  const target = path[0] === '#' ? path.slice(1).reduce((parent, key) => read(parent, key), root) : undefined;
  return { ...fieldsOf(selfContained(target, root, [...open, $ref])), ...Object.fromEntries(own) };
}

function alternativesOf(schema: JsonSchema): JsonSchema[] {
  const branches = schema.anyOf ?? schema.oneOf;
  return Array.isArray(branches) ? branches.flatMap(alternativesOf) : [schema];
}

/** The fields of a context whose schema offers Standard JSON Schema. */
export function schemaFieldsOf({ spec }: AnyDefinition): Map<string, Field> {
  // Without the option, Zod refuses a whole schema for one Date in it.
  const options = { target: 'draft-2020-12', libraryOptions: { unrepresentable: 'any' } };
  const converter = read(spec.context?.['~standard'], 'jsonSchema');
  const output = read(converter, 'output');
  const root: unknown = typeof output === 'function' ? safely(() => output.call(converter, options)) : undefined;
  const alternatives = alternativesOf(fieldsOf(selfContained(root, root, [])));
  const tables = alternatives.map(
    ({ properties }) => new Map(Object.entries(fieldsOf(properties)).map(([key, schema]) => [key, fieldsOf(schema)])),
  );
  const fields = sortedSet(tables.flatMap((table) => [...table.keys()])).map((key): [string, Field] => {
    const schemas = tables.map((table) => table.get(key)).filter((schema) => schema !== undefined);
    const isListed = alternatives.every(({ required }) => Array.isArray(required) && required.includes(key));
    // A value with no JSON type may be undefined, and is then left out of a problem.
    const isRequired = isListed && schemas.every((schema) => alternativesOf(schema).every(({ type }) => type));
    return [key, { schema: schemas.length > 1 ? { anyOf: schemas } : { ...schemas[0] }, isRequired }];
  });
  return new Map(fields);
}

/** Every key that the definition shows its context to have. */
export function contextKeys(definition: AnyDefinition): string[] {
  const { spec, traits } = definition;
  // The ready-made codes list their keys, and Valibot's object schemas their entries.
  const listed = read(spec.context, 'keys');
  return sortedSet([
    ...messageOf(definition).keys,
    ...Object.keys({ ...spec.defaults, ...fieldsOf(read(spec.context, 'entries')) }),
    ...(traits.public ?? []),
    ...secretKeysOf({ traits }),
    ...loggableKeysOf(traits),
    ...schemaFieldsOf(definition).keys(),
    ...(Array.isArray(listed) ? listed : []),
  ]);
}
