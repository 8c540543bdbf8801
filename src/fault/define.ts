import { checkSpec } from './check-spec.ts';
import { type Completer, creatorFor } from './create.ts';
import type { AnyDefinition, Spec } from './definition.ts';
import { isFault } from './fault.ts';
import { DEFINED, TEMPLATE } from './maker.ts';
import type { Checked, Defined, Hint, Nothing } from './spec.ts';
import { parseTemplate } from './template.ts';

/** A spec in its long or its short form. */
export type Written = Partial<Spec> | Spec['message'];

/** `defineFault` as a family of ready-made codes calls it: with the spec to inherit from. */
export type DefineChild = (code: string, written: Written, parent: Partial<Spec>) => AnyDefinition;

/**
 * Declares an error code, and returns the function that makes its faults.
 * @example
 * const NOT_FOUND = defineFault('NOT_FOUND', {
 *   message: 'User {id} was not found',
 *   context: shape<{ id: string }>(),
 *   status: 404,
 * });
 * return err(NOT_FOUND({ id: '7' }));
 */
export function defineFault<const Code extends string, const S, Given = unknown>(
  code: Code,
  spec: Checked<S, Nothing, S & Hint<Given>>,
): Defined<Code, S, Nothing>;
/* @__NO_SIDE_EFFECTS__ */
export function defineFault(code: string, written: Written, parent?: Partial<Spec>): unknown {
  return define('defineFault', code, written, parent);
}

/** `caller` is the function that the user called, for errors to name. */
/* @__NO_SIDE_EFFECTS__ */
export function define(
  caller: string,
  code: string,
  written: Written,
  parent: Partial<Spec> = {},
  complete?: Completer,
): AnyDefinition {
  const own = typeof written === 'object' ? written : { message: written };
  // A child that claimed its parent's errors would compete with it for them.
  const { catches: _parents, ...inherited } = parent;
  const spec = { ...inherited, ...own, defaults: { ...parent.defaults, ...own?.defaults } };
  checkSpec(caller, code, spec, written != null);
  // These add up, so that a child cannot reveal a secret or leave a family by accident.
  for (const key of ['secret', 'tags'] as const) {
    if (spec[key]) spec[key] = [...(parent[key] ?? []), ...(own[key] ?? [])];
  }

  const { message, context, catches, defaults, trace, ...traits } = Object.freeze(spec);
  const template = parseTemplate(typeof message === 'string' ? message : '');
  const [, placeholders] = template;
  Object.defineProperty(traits, TEMPLATE, { value: message });
  Object.defineProperty(traits, DEFINED, { value: [code, defaults] });
  for (const key of traits.secret ?? []) {
    if ([...placeholders, ...(traits.public ?? [])].includes(key)) {
      throw TypeError(`${caller} ${code}: remove secret ${key} from message and public`);
    }
  }

  return Object.freeze(
    Object.assign(creatorFor(code, spec, Object.freeze(traits), template, complete), {
      code,
      traits,
      spec,
      placeholders,
      is: (value: unknown): boolean =>
        isFault(value) &&
        value.code === code &&
        // A fault with a name describes a foreign error, which may have the code and nothing else.
        (!value.name || placeholders.every((key) => key in value.context)),
      // A new message brings its own context.
      extend: (child: string, more: Written): AnyDefinition =>
        define(
          'extend',
          child,
          more,
          typeof more === 'object' && !more?.message ? spec : { ...spec, context: undefined },
        ),
    }),
  );
}
