import { natureOf } from '#reader';
import type { Level } from '../fault/fault.ts';
import type { Nature } from './platform.ts';

export type Inferred = { retryable?: true; level?: Level };

const OF_ABORT: Inferred = /* @__PURE__ */ Object.freeze({ level: 'warn' });
const OF_PASSING: Inferred = /* @__PURE__ */ Object.freeze({ retryable: true });

export function isInferred(traits: object): boolean {
  return traits === OF_PASSING || traits === OF_ABORT;
}

export function traitsFor(nature: Nature | undefined): Inferred | undefined {
  return nature === 'abort' ? OF_ABORT : nature && nature !== 'lasting' ? OF_PASSING : undefined;
}

/** The traits that follow from what kind of failure a foreign error is. */
export function inferredTraits(value: unknown): Inferred | undefined {
  return traitsFor(natureOf(value));
}
