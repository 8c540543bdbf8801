// What a definition in this process declares. Traits that came as data declare nothing.
import type { Fault, Traits } from '../../fault/fault.ts';
import { keysOf } from '../../fault/fields.ts';
import { read } from '../../fault/inspect.ts';
import { DEFINED, makerOf } from '../../fault/maker.ts';
import type { Template } from '../../fault/template.ts';
import { loggableKeysOf } from '../../fault/traits.ts';
import { areDefined, templateOf } from '../../fault/wording.ts';

export interface Declared {
  /** Undefined if an older release of this package made the definition. */
  readonly code: unknown;
  readonly traits: Traits;
  readonly template: Template | undefined;
  /** The context keys that it names anywhere. */
  readonly keys: readonly string[];
  /** Those whose values may be recorded. */
  readonly loggable: readonly string[];
}

const known: WeakMap<object, Declared> = /* @__PURE__ */ new WeakMap();

/** Without the compiler's check, a definition may have anything in place of a list. */
function namesIn(list: unknown): string[] {
  return Array.isArray(list) ? list.filter((name) => typeof name === 'string') : [];
}

function declaredBy(traits: Traits, template: Template | undefined): Declared {
  const defined = read(traits, DEFINED);
  const loggable = loggableKeysOf(traits);
  const keys = [
    template?.[1] ?? [],
    loggable,
    namesIn(traits.public),
    namesIn(traits.secret),
    keysOf(read(defined, 1)),
  ].flat();
  const declared = { code: read(defined, 0), traits, template, keys: [...new Set(keys)], loggable };
  known.set(traits, declared);
  return declared;
}

/** `code` is the fault's as it was read. A copy that was given another is no longer the definition's fault. */
export function declaredFor(fault: Fault, code: string): Declared | undefined {
  const maker = makerOf(fault);
  const declared =
    maker && (known.get(maker) ?? (areDefined(maker) ? declaredBy(maker, templateOf(fault)) : undefined));
  return declared && (declared.code ?? code) === code ? declared : undefined;
}
