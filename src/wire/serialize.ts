import { safely, UNREADABLE } from '../fault/inspect.ts';
import { LIMITS, type Limits, type SerializedFault } from '../receive/wire/format.ts';
import { Redactor } from '../redact/index.ts';
import { Writer } from './writer.ts';

export interface SerializeOptions {
  /** `false` writes secrets and credentials as they are. */
  readonly redact?: boolean;
  /** `false` leaves stacks out. */
  readonly stack?: boolean;
  /** Lowers limits. None can be raised, so that every reader can read what is written. */
  readonly limits?: Partial<Limits>;
}

function lowered(asked: Partial<Limits>): Limits {
  const clamp = (key: keyof Limits, least: number): number =>
    Math.max(least, Math.min(Math.floor(asked[key] ?? LIMITS[key]), LIMITS[key])) || LIMITS[key];
  return {
    links: clamp('links', 1),
    depth: clamp('depth', 1),
    items: clamp('items', 1),
    string: clamp('string', 64),
    bytes: clamp('bytes', 2048),
  };
}

/**
 * A fault or any thrown value, with its causes, as redacted and bounded JSON data. Never throws.
 * @example
 * await queue.send(JSON.stringify(serialize(fault)));
 */
export function serialize(value: unknown, options?: SerializeOptions): SerializedFault {
  const limits = options?.limits ? lowered(options.limits) : LIMITS;
  const safe = options?.redact === false ? value : new Redactor('program', limits).fault(value);
  const wire = safely(() => new Writer({ limits, stack: options?.stack !== false }).fault(safe));
  return wire ?? { $fault: 1, code: 'UNEXPECTED', message: UNREADABLE, context: {} };
}
