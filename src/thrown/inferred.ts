import { natureOf } from '#reader';
import type { Level } from '../fault/fault.ts';

export type Inferred = { retryable?: true; level?: Level };

/** The traits that follow from what kind of failure a foreign error is. */
export function inferredTraits(value: unknown): Inferred | undefined {
  const nature = natureOf(value);
  if (nature === 'abort') return Object.freeze({ level: 'warn' });
  return nature && nature !== 'lasting' ? Object.freeze({ retryable: true }) : undefined;
}
