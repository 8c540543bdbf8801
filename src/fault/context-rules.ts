import type { Schema, SchemaIssue, SchemaResult } from './schema.ts';
import type { Simplify } from './spec.ts';

interface Kinds {
  string: string;
  number: number;
  list: readonly string[];
  unknown: unknown;
  'string|number': string | number;
  'string|list': string | readonly string[];
}

/** A kind, with `?` if the key is optional, or the words that an optional key may hold. */
type Rule = keyof Kinds | `${keyof Kinds}?` | readonly string[];
export type Rules = Readonly<Record<string, Rule>>;

type OptionalValue<Given> = Given extends `${infer Kind extends keyof Kinds}?`
  ? Kinds[Kind]
  : Given extends readonly (infer Word)[]
    ? Word
    : never;

export type ContextOf<Given> = Simplify<
  {
    -readonly [Key in keyof Given as Given[Key] extends keyof Kinds ? Key : never]: Kinds[Given[Key] & keyof Kinds];
  } & {
    -readonly [Key in keyof Given as Given[Key] extends keyof Kinds ? never : Key]?:
      | OptionalValue<Given[Key]>
      | undefined;
  }
>;

/** A schema that can also say which keys it has. */
export interface Fields<Context> extends Schema<Context> {
  readonly keys: readonly string[];
}

function fits(value: unknown, rule: Rule): boolean {
  if (typeof rule !== 'string') return rule.some((word) => word === value);
  const isList = Array.isArray(value) && value.every((item) => typeof item === 'string');
  return rule.split(/[|?]/).some((kind) => kind === 'unknown' || kind === (isList ? 'list' : typeof value));
}

/**
 * The context of a ready-made code, as a type and as a check. The check is what lets a foreign error, or a fault from
 * the wire, pass for the definition.
 */
/* @__NO_SIDE_EFFECTS__ */
export function fields<const Given extends Rules>(rules: Given): Fields<ContextOf<Given>> {
  const validate = (context: unknown): SchemaResult<ContextOf<Given>> => {
    const value: Record<string, unknown> = typeof context === 'object' ? { ...context } : {};
    const issues: SchemaIssue[] = [];
    for (const [key, rule] of Object.entries(rules)) {
      if (fits(value[key], rule)) continue;
      const optional = typeof rule !== 'string' || rule.endsWith('?');
      // Node writes null for some fields that do not apply.
      if (optional && value[key] === null) value[key] = undefined;
      if (!optional || value[key] !== undefined) {
        issues.push({ path: [key], message: `expected ${`${rule}`.replace('?', '').replace(/[|,]/g, ' or ')}` });
      }
    }
    // Every key has just been checked against the rule that its type comes from.
    return issues.length ? { issues } : { value: value as ContextOf<Given> };
  };
  return { keys: Object.keys(rules), '~standard': { validate } };
}
