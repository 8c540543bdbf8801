// Where one error keeps another.
import { innerOf } from '#reader';
import { type Fault, isFault } from '../fault/fault.ts';
import { read } from '../fault/inspect.ts';
import { carriedBy } from '../fault/origin.ts';

/** The fault that a value is, or that `toError` put in it. */
export function faultIn(value: unknown): Fault | undefined {
  // Few errors have a context, and asking is far cheaper than the whole test.
  return read(value, 'context') && isFault(value) ? value : carriedBy(value);
}

/** The next link in the chain of a fault, an error or any other value. */
export function causeOf(value: unknown): unknown {
  return read(faultIn(value) ?? innerOf(value), 'cause');
}

/** A value and its causes as they are, outermost first. A getter can make up causes for ever, hence `most`. */
export function chainOf(value: unknown, most: number): unknown[] {
  const chain = [value];
  for (let link = causeOf(value); link !== undefined && chain.length < most; link = causeOf(link)) {
    if (chain.includes(link)) break;
    chain.push(link);
  }
  return chain;
}

/** The stack that belongs to a value: its fault's, or else that of the error in which the fault was thrown. */
export function stackOf(value: unknown, fault: Fault): string | undefined {
  const stack = read(fault, 'stack') ?? (value !== fault && carriedBy(value) ? read(value, 'stack') : undefined);
  return typeof stack === 'string' ? stack : undefined;
}
