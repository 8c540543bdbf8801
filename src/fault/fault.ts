import type { Unnamed } from './built-in.ts';

/** How serious a fault is, for logs and reports. */
export type Level = 'debug' | 'info' | 'warn' | 'error' | 'fatal';

/**
 * What a definition says about all of its faults. Add your own by module augmentation.
 * @example
 * declare module 'faultline' {
 *   interface Traits { readonly team?: string }
 * }
 */
export interface Traits {
  /** The HTTP status, 400 to 599. */
  readonly status?: number;
  /** The exit code of a process that ends with this fault. */
  readonly exitCode?: number;
  /** A numeric code, for systems that want one. */
  readonly number?: number;
  readonly level?: Level;
  /** Whether trying again may help. */
  readonly retryable?: boolean;
  /** A readable name. */
  readonly title?: string;
  /** What happened, in Markdown. */
  readonly explain?: string;
  /** What to do about it, in Markdown. */
  readonly hint?: string;
  /** The URL of a page about this code. */
  readonly docs?: string;
  /** The context keys that an HTTP client may see. */
  readonly public?: readonly string[];
  /** The text that an HTTP client sees in place of the message. */
  readonly publicMessage?: string;
  /** The context keys that are redacted wherever the fault is written out. */
  readonly secret?: readonly string[];
  /** The context keys whose values are recorded in strict mode. */
  readonly loggable?: readonly string[];
  /** The families that the code belongs to, for `hasTag`. */
  readonly tags?: readonly string[];
  /** The built-in class that `toError` uses, such as `'TypeError'`. */
  readonly errorName?: string;
  /** Set by `annotate`: the text that it put in front of the message, which an HTTP client never sees. */
  readonly annotation?: string;
}

/**
 * An error as plain frozen data.
 * @example
 * const describe = (fault: Fault<'NOT_FOUND', { id: string }>) => fault.context.id;
 */
export interface Fault<Code extends string = string, Context extends object = Record<string, unknown>> {
  readonly code: Code;
  readonly message: string;
  readonly context: Readonly<Context>;
  readonly traits?: Traits;
  /** As given, untouched. */
  readonly cause?: unknown;
  /** Of the native error that the fault describes, such as `'TypeError'`. */
  readonly name?: string;
  /** Of that error, or of a traced fault. */
  readonly stack?: string;
  /** Of a traced fault, in epoch milliseconds. */
  readonly timestamp?: number;
}

/** The bound for type parameters: unlike `Fault`, it admits a context that is declared as an interface. */
export type AnyFault = Unnamed<Fault<string, object>>;

/** A fault while it is being put together. */
export type Draft = { -readonly [Key in keyof Fault]: Fault[Key] };

/** Whether a value is a plain object of any realm. Throws on a revoked Proxy. */
export function isPlain(value: unknown): boolean {
  if (value == null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Each realm has an `Object.prototype` of its own, which is known by having no prototype.
  return !prototype || prototype === Object.prototype || !Object.getPrototypeOf(prototype);
}

/** Tests for the shape of a fault. An `Error` is never one. The public `isFault`, in is-fault.ts, builds on this. */
export function isFault(value: unknown): value is Fault {
  try {
    // The casts are only guesses until the checks pass. A getter that throws, or a revoked Proxy, lands in the catch.
    return (
      isPlain(value) &&
      typeof (value as Fault).code === 'string' &&
      typeof (value as Fault).message === 'string' &&
      isPlain((value as Fault).context)
    );
  } catch {
    return false;
  }
}

/**
 * Whether a value is a fault whose definition has a tag.
 * @example
 * if (hasTag(fault, 'billing')) alertBillingTeam(fault);
 */
export function hasTag(fault: unknown, tag: string): boolean {
  return isFault(fault) && Array.isArray(fault.traits?.tags) && fault.traits.tags.includes(tag);
}
