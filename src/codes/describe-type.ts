import { isPlain } from '../fault/fault.ts';
import { read, safely } from '../fault/inspect.ts';
import { scrub } from '../redact/index.ts';

const MAX_SHOWN = 32;

function shortened(whole: string): string {
  // Redacting comes first, or the cut could take away what marks a credential, such as the `@` of a URL.
  const text = scrub(whole);
  // A cut must not leave half of a surrogate pair.
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN).replace(/[\ud800-\udbff]$/, '')}...` : text;
}

function nameOf(value: unknown): string {
  const name = read(value, 'name');
  return typeof name === 'string' ? shortened(name) : '';
}

function describeObject(value: object): string {
  if (Array.isArray(value)) return 'an array';
  const name = !isPlain(value) && nameOf(read(value, 'constructor'));
  return name ? `an instance of ${name}` : 'an object';
}

/**
 * What a value is, in words for a message. It shows the first 32 characters of a primitive, with credentials redacted,
 * and nothing of what is in an object. Never throws.
 * @example
 * describeType('80'); // 'the string "80"'
 * describeType(new Map()); // 'an instance of Map'
 */
export function describeType(value: unknown): string {
  if (value === null || value === undefined) return `${value}`;
  if (typeof value === 'string') return `the string ${JSON.stringify(shortened(value))}`;
  if (typeof value === 'function') return nameOf(value) ? `the function ${nameOf(value)}` : 'a function';
  if (typeof value === 'object') return safely(() => describeObject(value), 'an object');
  return `the ${typeof value} ${Object.is(value, -0) ? '-0' : shortened(String(value))}`;
}
