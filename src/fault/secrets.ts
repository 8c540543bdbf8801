import type { AnyFault } from './fault.ts';

export const REDACTED = '[redacted]';

/** What stands in for a value that must not be written out. */
export type Redacted = typeof REDACTED;

/**
 * Text about a fault, less the values of its secret keys, which a message function may have put there.
 * Values under four characters are left, since they would match ordinary words.
 */
export function withoutSecrets(text: string, fault: AnyFault): string {
  let safe = text;
  try {
    for (const key of fault.traits?.secret ?? []) {
      const value: unknown = Object(fault.context)[key];
      if (/string|number|bigint/.test(typeof value) && `${value}`.length > 3)
        safe = safe.replaceAll(`${value}`, REDACTED);
    }
  } catch {
    // A hand-made fault whose traits or context cannot be read has no secrets that could be looked for.
  }
  return safe;
}

/** The message as it may be written out, or quoted in another message. */
export function safeMessage(fault: AnyFault): string {
  return withoutSecrets(fault.message, fault);
}
