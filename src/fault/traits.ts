import { type Fault, isPlain, type Level, type Traits } from './fault.ts';
import { read } from './inspect.ts';

export function isLevel(value: unknown): value is Level {
  return typeof value === 'string' && /^(debug|info|warn|error|fatal)$/.test(value);
}

function fits([key, value]: [string, unknown]): boolean {
  if (key === 'status') return typeof value === 'number' && /^[45]\d\d$/.test(`${value}`);
  if (key === 'level') return isLevel(value);
  if (key === 'retryable') return typeof value === 'boolean';
  if (key === 'exitCode' || key === 'number') return typeof value === 'number';
  if (key === 'public' || key === 'secret' || key === 'loggable' || key === 'tags')
    return Array.isArray(value) && value.every((item) => typeof item === 'string');
  return typeof value === 'string' || !/^(title|explain|hint|docs|publicMessage|errorName|annotation)$/.test(key);
}

/** Traits that did not come from a local definition, less those whose value does not have the declared type. */
export function soundTraits(traits: unknown): Traits | undefined {
  try {
    // `isPlain` has ruled out everything but objects.
    return isPlain(traits)
      ? Object.freeze(Object.fromEntries(Object.entries(traits as object).filter(fits)))
      : undefined;
  } catch {
    return undefined;
  }
}

/** A fault's traits, less any that a hand-made one has wrong. */
export function traitsOf(fault: Fault): Traits {
  return soundTraits(read(fault, 'traits')) ?? {};
}

/** The keys whose values strict mode records. One that is also secret is not among them. */
export function loggableKeysOf({ loggable, secret }: Traits): string[] {
  const isLoggable = (key: unknown): boolean =>
    typeof key === 'string' && !(Array.isArray(secret) && secret.includes(key));
  return Array.isArray(loggable) ? loggable.filter(isLoggable) : [];
}
