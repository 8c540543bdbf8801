import { describe } from '../bridge/describe.ts';
import { isError, read, safely } from '../bridge/inspect.ts';
import { type Fault, isFault, isPlain } from '../fault/fault.ts';
import { withoutSecrets } from '../fault/secrets.ts';
import { LIMITS } from './format.ts';

export type Filter = (text: string) => string;

/** The faults with secret keys in a chain and in its contexts, nearest first. */
function keepersIn(root: unknown): Fault[] {
  const keepers: Fault[] = [];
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
        if (fault.traits?.secret) keepers.push(fault);
        meet([fault.cause, fault.context]);
      } else if (Array.isArray(value) || value instanceof Set || value instanceof Map) meet(value.values());
      else if (isPlain(value)) meet(Object.values(Object(value)));
    });
  }
  return keepers.slice(0, LIMITS.links);
}

/** Takes the secrets of every fault in a value out of a text: a driver's error may quote what its wrapper hides. */
export function secretsFilter(value: unknown): Filter {
  const keepers = keepersIn(value);
  return (text) => keepers.reduce(withoutSecrets, text);
}
