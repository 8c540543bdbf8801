// A translation held against its definition, for the `faultline` command.
import { read } from '../bridge/inspect.ts';
import type { AnyDefinition } from '../fault/definition.ts';
import { parseTemplate } from '../fault/template.ts';
import { TRANSLATED, type Translation } from './messages.ts';

/** The keys of a definition's context. They are not `complete` where only the compiler knows them, as with `shape`. */
export function contextKeys({ spec, traits, placeholders }: AnyDefinition): { keys: string[]; complete: boolean } {
  const own = read(spec.context, 'keys');
  // Standard Schema has no way to list keys. These are the members in which Zod and Valibot keep them.
  const members = read(spec.context, 'shape') ?? read(spec.context, 'entries');
  const declared: string[] | undefined = Array.isArray(own) ? own : members ? Object.keys(members) : undefined;
  const named = [
    ...placeholders,
    ...Object.keys(spec.defaults ?? {}),
    ...(traits.public ?? []),
    ...(traits.secret ?? []),
  ];
  return {
    keys: [...new Set([...(declared ?? []), ...named])],
    complete: !!declared || (!spec.context && typeof spec.message === 'string'),
  };
}

/** The definition's own texts in the form of a translation. A message that is a function has no text. */
export function sourceTexts({ spec }: AnyDefinition): Translation {
  return Object.fromEntries(TRANSLATED.flatMap((key) => (typeof spec[key] === 'string' ? [[key, spec[key]]] : [])));
}

/** One sentence for each placeholder that `localize` would never fill. */
export function placeholderProblems(definition: AnyDefinition, translation: Translation): string[] {
  const { keys, complete } = contextKeys(definition);
  const { secret = [], public: shown = [] } = definition.traits;
  const problemWith = (field: keyof Translation, key: string): string | false => {
    if (field !== 'message' && field !== 'publicMessage') {
      return keys.includes(key) && 'would stay as written: only message and publicMessage take placeholders';
    }
    if (secret.includes(key)) return 'is secret';
    if (complete && !keys.includes(key)) return 'is not a key of the context';
    return field === 'publicMessage' && !shown.includes(key) && 'is not public';
  };
  return TRANSLATED.flatMap((field) =>
    [...new Set(parseTemplate(translation[field] ?? '')[1])].flatMap((key) => {
      const problem = problemWith(field, key);
      return problem ? [`{${key}} in ${field} ${problem}`] : [];
    }),
  );
}
