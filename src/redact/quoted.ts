import { isFault, isPlain } from '../fault/fault.ts';
import { isError, read, safely } from '../fault/inspect.ts';
import { describe } from '../foreign/describe.ts';
import { secretsOf, without } from './secrets.ts';

const LIMITS = { links: 100, items: 10_000 };

export type Filter = (text: string) => string;

// Every text is searched for each, so their number is bounded. A fault's own are always taken out of its message.
const MAX_SECRETS = 200;

/** The secrets of the faults in a chain and in its contexts, nearest first. */
function secretsIn(root: unknown): string[] {
  const secrets = new Set<string>();
  const seen = new Set<unknown>();
  // The chain goes first, so that no large context can crowd a cause out.
  for (let link = root; link && !seen.has(link) && seen.size < LIMITS.links; link = read(describe(link), 'cause')) {
    seen.add(link);
  }
  const meet = (items: Iterable<unknown>): void => {
    let count = 0;
    for (const item of items) {
      if (++count > LIMITS.items || seen.size > LIMITS.items) return;
      if (typeof item === 'object') seen.add(item);
    }
  };
  // A Set's iterator also visits what is added on the way.
  for (const value of seen) {
    safely(() => {
      if (isFault(value) || isError(value)) {
        const fault = describe(value);
        for (const secret of secretsOf(fault)) secrets.add(secret);
        meet([fault.cause, fault.context]);
      } else if (Array.isArray(value) || value instanceof Set || value instanceof Map) meet(value.values());
      else if (isPlain(value)) meet(Object.values(Object(value)));
    });
  }
  return [...secrets].slice(0, MAX_SECRETS);
}

/** Takes the secrets of every fault in a value out of a text: a driver's error may quote what its wrapper hides. */
export function secretsFilter(value: unknown): Filter {
  const secrets = secretsIn(value);
  return (text) => without(text, secrets);
}
