// The function that makes one definition's faults.
import type { FaultOptions, Spec } from './definition.ts';
import type { Draft, Fault, Traits } from './fault.ts';
import { makers } from './maker.ts';
import { fillTemplate, type Template, toText } from './template.ts';
import { type Callee, hooks, localStacks, startStackAt, tracingFromEnvironment } from './trace.ts';

type Context = Record<string, unknown>;

/** Has the last word on a fault before it is frozen. */
export type Completer = (draft: Draft) => void;

/** `Object.assign` is the fastest copy, but would run a `__proto__` key as a setter. */
function copyOf(given: object | undefined): Context {
  return given && !Object.hasOwn(given, '__proto__') ? Object.assign<Context, object>({}, given) : { ...given };
}

function withDefaults(defaults: Context, given: object | undefined): Context {
  const context = { ...defaults, ...given };
  for (const key in defaults) if (context[key] === undefined) context[key] = defaults[key];
  return context;
}

function addStack(fault: Draft, from: Callee | { readonly stack?: string | undefined }): void {
  const error = Error(fault.message);
  error.name = fault.code;
  fault.stack = toText((typeof from === 'object' ? from : startStackAt(error, from)).stack);
  fault.timestamp = Date.now();
  localStacks.set(fault, true);
}

export function creatorFor(
  code: string,
  spec: Spec & { readonly defaults: Context },
  traits: Traits,
  [texts, placeholders]: Template,
  complete?: Completer,
): (given?: object, options?: FaultOptions) => Fault {
  const { message, defaults, trace } = spec;
  const hasDefaults = Object.keys(defaults).length > 0;
  const hasTraits = Object.keys(traits).length > 0;

  return function create(given, options) {
    let context = defaults;
    let text = code;
    try {
      context = hasDefaults ? withDefaults(defaults, given) : copyOf(given);
      // The public signature ties a message function's parameter to this context.
      text =
        options?.message ??
        (typeof message === 'string' ? fillTemplate(texts, placeholders, context) : toText(message(context as never)));
    } catch {
      // A broken getter or message function must not replace the failure being reported: the code stands in.
    }
    Object.freeze(context);

    const fault: Draft = hasTraits ? { code, message: text, context, traits } : { code, message: text, context };
    if (options?.cause !== undefined) fault.cause = options.cause;
    if (!hasTraits) makers.set(fault, traits);
    complete?.(fault);
    hooks.tracing ??= tracingFromEnvironment();
    const from = options?.trace ?? trace ?? hooks.tracing;
    if (from) addStack(fault, from === true ? create : from);
    Object.freeze(fault);
    hooks.notify?.(fault);
    return fault;
  };
}
