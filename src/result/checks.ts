// Checks of the options that the control-flow functions take.
import { kindOf, misuse } from '../fault/misuse.ts';

// Past this, `setTimeout` fires at once.
const LONGEST_WAIT = 2_147_483_647;

function describe(given: unknown): string {
  if (typeof given === 'number') return `${given}`;
  // A small number that came from the environment unparsed. Any other text could be a secret.
  return typeof given === 'string' && /^\d\d?$/.test(given) ? `${given} as a string` : kindOf(given);
}

export function checkCount(caller: string, name: string, count: number): number {
  if ((Number.isInteger(count) && count > 0) || count === Infinity) return count;
  throw RangeError(`${caller}(): ${name} is ${describe(count)}; use a whole number from 1 up`);
}

export function checkTime(caller: string, name: string, ms: number): number {
  if (typeof ms === 'number' && ms >= 0 && ms <= LONGEST_WAIT) return ms;
  throw RangeError(`${caller}(): ${name} is ${describe(ms)}; use milliseconds from 0 to ${LONGEST_WAIT}`);
}

export function checkSignal(caller: string, signal: AbortSignal | undefined): void {
  if (signal && typeof signal.addEventListener !== 'function') {
    throw misuse(caller, 'an AbortSignal', signal, '{ signal: controller.signal }');
  }
}
