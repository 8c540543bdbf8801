// `err(FORBIDDEN)`, where `err(FORBIDDEN())` was meant.
import type { AnyDefinition, FaultOptions } from '../fault/definition.ts';
import type { Fault } from '../fault/fault.ts';
import { isPlain } from '../fault/fault.ts';
import { read, safely } from '../fault/inspect.ts';

// One failure is described several times on its way out, and listeners should hear of it once.
const described: WeakMap<object, Fault> = /* @__PURE__ */ new WeakMap();

/** By shape, since it may come from another copy of this package. */
export function isDefinition(value: unknown): value is AnyDefinition {
  if (typeof value !== 'function' || typeof read(value, 'code') !== 'string') return false;
  const hasParts = (): boolean =>
    isPlain(read(value, 'spec')) && isPlain(read(value, 'traits')) && Array.isArray(read(value, 'placeholders'));
  return safely(hasParts, false);
}

/** Whether calling it with no arguments is certain to give a fault of its type. */
function needsNoContext({ spec, placeholders }: AnyDefinition): boolean {
  const { context, message, defaults = {} } = spec;
  if (!placeholders.every((key) => key in defaults)) return false;
  if (!context) return typeof message === 'string' || message.length === 0;
  const result = context['~standard']?.validate({ ...defaults });
  if (result && 'then' in result) result.then(undefined, () => {});
  return !!result && !('then' in result) && !result.issues;
}

/** The fault that was meant if it can be made, and otherwise `UNEXPECTED`. Either way the chain names the mistake. */
export function faultMeantBy(definition: unknown): Fault | undefined {
  if (!isDefinition(definition)) return undefined;
  const { code } = definition;
  const mistake: Fault = Object.freeze({
    code: 'UNEXPECTED',
    message: `The definition ${code} was used as an error without being called: write ${code}(…), not ${code}`,
    context: Object.freeze({}),
  });
  // It is called only if it needs no context.
  const make = definition as unknown as (context: object, options: FaultOptions) => Fault;
  const fault = described.get(definition) ?? safely(() => needsNoContext(definition) && make({}, { cause: mistake }));
  if (fault) described.set(definition, fault);
  return fault || mistake;
}
