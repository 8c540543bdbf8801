// The one rule for `catch`, the wire and HTTP: a fault passes for a definition only if it supplies its context.
import { sayIssue, summarise, UNEXPECTED, type Unexpected } from '../fault/built-in.ts';
import { definitionsIn } from '../fault/catalog.ts';
import type { AnyDefinition, Expected } from '../fault/definition.ts';
import type { Fault } from '../fault/fault.ts';
import { safely } from '../fault/inspect.ts';
import { derive } from '../fault/origin.ts';
import { pathOf } from '../fault/schema.ts';
import { safeMessage } from '../redact/index.ts';

type Context = Record<string, unknown>;

/** Says that the value at a path was withheld, so that its being missing or wrong is no failure. */
export type Excused = (path: readonly (string | number)[]) => boolean;

/** The first placeholder that the fault has no value for. */
export function missingPlaceholder(fault: Fault, definition: AnyDefinition, excused?: Excused): string | undefined {
  return definition.placeholders.find(
    (key) =>
      !Object.hasOwn(fault.context, key) &&
      !Object.hasOwn(definition.spec.defaults ?? {}, key) &&
      // A declared context may make the key optional, and then the sender left the placeholder as written.
      !(definition.spec.context && fault.message.includes(`{${key}}`)) &&
      !excused?.([key]),
  );
}

function checkContext(fault: Fault, definition: AnyDefinition, excused?: Excused): Context | string {
  const context = { ...definition.spec.defaults, ...fault.context };
  const schema = definition.spec.context?.['~standard'];
  if (!schema) {
    const missing = missingPlaceholder(fault, definition, excused);
    return missing ? `"${missing}" is missing` : context;
  }
  const result = schema.validate(context);
  if ('then' in result) {
    result.then(undefined, () => {});
    return 'its schema is async; use a synchronous one';
  }
  // The schema's output wins, but keys that it strips, such as annotations, are kept.
  if (!result.issues) return { ...context, ...result.value };
  const issues = result.issues.map((issue) => ({ path: pathOf(issue), message: issue.message }));
  return (
    summarise(
      issues.filter(({ path }) => !excused?.(path)),
      sayIssue,
    ) || context
  );
}

/** The fault with the definition's traits and a checked context, or the reason why it does not fit. */
export function adopt(fault: Fault, definition: AnyDefinition, excused?: Excused): Fault | string {
  const context = safely(() => checkContext(fault, definition, excused), 'its schema threw');
  if (typeof context === 'string') return context;
  const annotation = fault.traits?.annotation;
  const traits = annotation ? Object.freeze({ ...definition.traits, annotation }) : definition.traits;
  return derive(fault, { context: Object.freeze(context), traits: Object.keys(traits).length ? traits : undefined });
}

/**
 * What `accept` makes of the fault, given a definition of its code; otherwise `UNEXPECTED` around `cause`.
 * `accept` returns the reason if it refuses.
 */
export function expectFault(
  fault: Fault,
  expected: Expected,
  cause: unknown,
  accept: (definition: AnyDefinition) => Fault | string,
): Fault | Unexpected {
  let message = safeMessage(fault);
  for (const definition of definitionsIn(expected)) {
    if (definition.code !== fault.code || fault.code === 'UNEXPECTED') continue;
    const accepted = accept(definition);
    if (typeof accepted !== 'string') return accepted;
    message = `${fault.code} does not fit its definition: ${accepted}`;
  }
  return UNEXPECTED({}, { cause, message });
}
