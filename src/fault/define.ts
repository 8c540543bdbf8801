import type { AnyDefinition, FaultOptions, Spec } from './definition.ts';
import { type Draft, type Fault, isFault } from './fault.ts';
import type { Checked, Defined, Hint, Nothing } from './spec.ts';
import { fillTemplate, parseTemplate, toText } from './template.ts';
import { hooks, localStacks, startStackAt, tracingFromEnvironment } from './trace.ts';

type Context = Record<string, unknown>;
type Maker = (context: Context) => string;

/** A spec in its long or its short form. */
export type Written = Partial<Spec> | Spec['message'];

/** `defineFault` as catalogs and `extend` call it: with the spec to inherit from. */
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
export function defineFault(code: string, written: Written, parent: Partial<Spec> = {}): unknown {
  const own = typeof written === 'object' ? written : { message: written };
  // A child that claimed its parent's errors would compete with it for them.
  const { catches: _parents, ...inherited } = parent;
  const spec = { ...inherited, ...own, defaults: { ...parent.defaults, ...own.defaults } as Context };
  // These add up, so that a child cannot reveal a secret or leave a family by accident.
  for (const key of ['secret', 'tags'] as const)
    if (spec[key]) spec[key] = [...(parent[key] ?? []), ...(own[key] ?? [])];

  const { message, context: _, catches: _own, defaults, trace, ...traits } = Object.freeze(spec);
  const { status = 400 } = Object.freeze(traits);
  const [texts, placeholders] = parseTemplate(typeof message === 'string' ? message : '');
  const [hasTraits] = Object.keys(traits);

  const refuse = (fix: string): never => {
    throw TypeError(`${code}: ${fix}`);
  };
  if (!code || code === 'ok' || code === '_') refuse('use a code other than "", "ok" or "_"');
  if (status !== (status | 0) || status < 400 || status > 599) refuse('use a status from 400 to 599');
  for (const key of traits.secret ?? []) {
    if ([...placeholders, ...(traits.public ?? [])].includes(key))
      refuse(`remove secret ${key} from message and public`);
  }

  const create = (given?: object, options?: FaultOptions): Fault => {
    let context = defaults;
    let text = code;
    try {
      // Freezing a lone `{ ...given }` is slow in V8, and `Object.assign` would run a `__proto__` key as a setter.
      context = { ...defaults, ...given };
      for (const key in defaults) if (context[key] === undefined) context[key] = defaults[key];
      // The public signature ties a message function's parameter to this context.
      text =
        options?.message ??
        (typeof message === 'string'
          ? fillTemplate(texts, placeholders, context)
          : toText((message as Maker)(context)));
    } catch {
      // A broken getter or message function must not replace the failure being reported: the code stands in.
    }
    Object.freeze(context);

    const fault: Draft = hasTraits ? { code, message: text, context, traits } : { code, message: text, context };
    if (options?.cause !== undefined) fault.cause = options.cause;
    hooks.tracing ??= tracingFromEnvironment();
    const from = options?.trace ?? trace ?? hooks.tracing;
    if (from) {
      const error = Error(text);
      error.name = code;
      fault.stack = toText(
        (typeof from === 'object' ? from : startStackAt(error, from === true ? create : from)).stack,
      );
      fault.timestamp = Date.now();
      localStacks.add(fault);
    }
    Object.freeze(fault);
    hooks.notify?.(fault);
    return fault;
  };

  return Object.freeze(
    Object.assign(create, {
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
        (defineFault as DefineChild)(
          child,
          more,
          typeof more === 'object' && !more.message ? spec : { ...spec, context: undefined },
        ),
    }),
  );
}
