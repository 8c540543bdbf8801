// The one rule for `catch`, the wire and HTTP: a fault passes for a definition only if it supplies its context.

import { safeMessage } from '#policy';
import { sayIssue, summarise, type Unexpected } from '../fault/built-in.ts';
import { definitionsIn } from '../fault/catalog.ts';
import { mergeContexts } from '../fault/context.ts';
import type { AnyDefinition, Expected } from '../fault/definition.ts';
import type { Fault } from '../fault/fault.ts';
import { safely } from '../fault/inspect.ts';
import { makerOf, makers } from '../fault/maker.ts';
import { derive, restate } from '../fault/origin.ts';
import { pathOf, type SchemaIssue } from '../fault/schema.ts';
import { hasOnlyInferredTraits, statedOf } from '../thrown/stated.ts';
import { UNEXPECTED } from './unexpected.ts';

type Context = Record<string, unknown>;

/** Says that the value at a path was withheld, so that its being missing or wrong is no failure. */
export type Excused = (path: readonly (string | number)[], issue?: SchemaIssue) => boolean;

/** The first placeholder that the fault has no value for. */
function missingPlaceholder(fault: Fault, definition: AnyDefinition, excused?: Excused): string | undefined {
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
  const context = mergeContexts([definition.spec.defaults, fault.context]);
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
  if (!result.issues) return mergeContexts([context, result.value]);
  const issues = result.issues.filter((issue) => !excused?.(pathOf(issue), issue));
  return summarise(issues, (issue) => sayIssue({ path: pathOf(issue), message: issue.message })) || context;
}

/**
 * A fault as one of the definition's, with a checked context, or the reason why it does not fit. `excused` is given for
 * one that was received, which takes the definition's traits, as a foreign error does.
 */
export function adopt(fault: Fault, definition: AnyDefinition, excused?: Excused): Fault | string {
  if (!excused && makerOf(fault) === definition.traits) return fault;
  const { context: declared, message } = definition.spec;
  const isForeign = !excused && !!fault.name && hasOnlyInferredTraits(fault);
  const isCheckable = declared ? declared['~standard'] : typeof message !== 'function' || !message.length;
  if (isForeign && !isCheckable) return 'a foreign error needs a schema as context';
  const context = safely(() => checkContext(fault, definition, excused), 'its schema threw');
  if (typeof context === 'string') return context;
  Object.freeze(context);

  if (!excused && !isForeign) {
    // Another definition made it, or it is a copy, whose values a schema must not transform again. It keeps its traits.
    const fits = Object.keys(context).every((key) => typeof context[key] === typeof fault.context[key]);
    return fits ? fault : restate(fault, { context });
  }
  const kept = statedOf(fault);
  const traits = Object.keys(kept).length ? Object.freeze({ ...definition.traits, ...kept }) : definition.traits;
  const adopted = derive(fault, {
    context,
    traits: Object.keys(traits).length ? traits : undefined,
  });
  makers.set(adopted, definition.traits);
  return adopted;
}

/** Whether an optional argument holds definitions. `list.map(fromThrown)` passes an index in its place. */
export function isExpected(value: Expected | undefined): value is Expected {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

/** Makes a fault one of the definition's, or gives the reason why it cannot. */
type Accept = (definition: AnyDefinition) => Fault | string;

/** What `accept` makes of the fault, given a definition of its code; else why it refused, if it was asked. */
export function fitByCode(
  fault: Fault,
  definitions: readonly AnyDefinition[],
  accept: Accept,
): Fault | string | undefined {
  let refusal: string | undefined;
  for (const definition of definitions) {
    if (definition.code !== fault.code || fault.code === 'UNEXPECTED') continue;
    const accepted = accept(definition);
    if (typeof accepted !== 'string') return accepted;
    refusal = `${fault.code} does not fit its definition: ${accepted}`;
  }
  return refusal;
}

/** What `accept` makes of the fault, given a definition of its code; otherwise `UNEXPECTED` around `cause`. */
export function expectFault(fault: Fault, expected: Expected, cause: unknown, accept: Accept): Fault | Unexpected {
  const found = fitByCode(fault, definitionsIn(expected), accept);
  return typeof found === 'object' ? found : UNEXPECTED({}, { cause, message: found ?? safeMessage(fault) });
}
