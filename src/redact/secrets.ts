import { type AnyFault, isPlain } from '../fault/fault.ts';
import { isCredentialKey } from './names.ts';

export const REDACTED = '[redacted]';

/** What stands in for a value that must not be written out. */
export type Redacted = typeof REDACTED;

/**
 * The values, as text, of a fault's secret keys and of those named like a credential: a message may quote them. Of an
 * object, its own values count. Values under four characters are left out, since they would match ordinary words.
 */
export function secretsOf(fault: AnyFault): string[] {
  try {
    const context = Object(fault.context);
    return (
      Object.keys(context)
        .filter((key) => isCredentialKey(key) || fault.traits?.secret?.includes(key))
        .flatMap((key): unknown[] => (isPlain(context[key]) ? Object.values(context[key]) : [context[key]]))
        .filter((value) => /string|number|bigint/.test(typeof value) && `${value}`.length > 3)
        .map(String)
        // Replacing a part of the marker with the marker would make a text grow without bound.
        .filter((value) => !REDACTED.includes(value))
        .slice(0, 100)
    );
  } catch {
    // A hand-made fault whose traits or context cannot be read has no secrets that could be looked for.
    return [];
  }
}

export function without(text: string, secrets: readonly string[]): string {
  return secrets.reduce((safe, secret) => safe.replaceAll(secret, REDACTED), text);
}

export function withoutSecrets(text: string, fault: AnyFault): string {
  return without(text, secretsOf(fault));
}

/** The message as it may be written out, or quoted in another message. */
export function safeMessage(fault: AnyFault): string {
  return withoutSecrets(fault.message, fault);
}
