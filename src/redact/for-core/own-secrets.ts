// A fault's own secrets alone, for where the whole policy does not apply.
import { type AnyFault, type Fault, isPlain } from '../../fault/fault.ts';
import { read, safely } from '../../fault/inspect.ts';
import { derive } from '../../fault/origin.ts';
import { REDACTED } from '../../fault/secret.ts';
import { isCertainName } from '../../secrets/names.ts';
import { verdictByDeclaration } from '../keys/verdicts.ts';
import { KnownSecrets } from '../quotes/known-secrets.ts';
import { piecesOf } from '../text/pieces.ts';
import { without } from '../text/spans.ts';

function secretKeys(fault: AnyFault): string[] {
  // A hand-made fault whose traits or context cannot be read has no secrets that could be looked for.
  return safely(
    () => Object.keys(fault.context).filter((key) => verdictByDeclaration(fault, key) || isCertainName(key)),
    [],
  );
}

function withoutOwnSecrets(text: string, fault: AnyFault): string {
  const keys = secretKeys(fault);
  if (keys.length === 0) return text;
  const known = new KnownSecrets();
  for (const key of keys) known.add(read(fault.context, key), verdictByDeclaration(fault, key) ? 'declared' : 'found');
  return without(text, known.spansIn(piecesOf(text)));
}

/** The message as another fault's message may quote it. The exits apply the rest of the policy to that fault. */
export function safeMessage(fault: AnyFault): string {
  return withoutOwnSecrets(fault.message, fault);
}

/** For a fault inside an Ok value, where only what is declared secret is hidden. */
export function withoutDeclared(fault: Fault): Fault {
  const hidden = Object.keys(fault.context).filter((key) => verdictByDeclaration(fault, key));
  if (hidden.length === 0) return fault;
  return derive(fault, {
    message: safeMessage(fault),
    stack: fault.stack && withoutOwnSecrets(fault.stack, fault),
    context: Object.freeze({ ...fault.context, ...Object.fromEntries(hidden.map((key) => [key, REDACTED])) }),
  });
}

/** A text as it goes into a fingerprint. Fingerprints are stored, so what this gives must never change. */
export function asFingerprinted(text: string, fault: AnyFault): string {
  const valuesAt = (key: string): unknown[] => {
    const value = read(fault.context, key);
    // `isPlain` has ruled out everything but objects.
    return isPlain(value) ? Object.values(value as object) : [value];
  };
  return safely(() => secretKeys(fault).flatMap(valuesAt), [])
    .filter((value) => typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint')
    .map(String)
    .filter((secret) => secret.length > 3 && !REDACTED.includes(secret))
    .slice(0, 100)
    .reduce((safe, secret) => safe.replaceAll(secret, REDACTED), text);
}
