// Whether a definition's `catches` claims one value.

import { nameOf } from '#reader';
import { type Fault, isPlain } from '../fault/fault.ts';
import { read, safely } from '../fault/inspect.ts';

type Test = (thrown: unknown) => unknown;

/** Calling a class as if it were a test could make an error, which would pass for a context. */
function isClass(claim: Test): boolean {
  const { value: prototype, writable } = Object.getOwnPropertyDescriptor(claim, 'prototype') ?? {};
  if (Object.hasOwn(claim, Symbol.hasInstance)) return true;
  // An ordinary function has a prototype too, but one that can be replaced and that nothing was added to.
  return !!prototype && (!writable || !isPlain(prototype) || Object.getOwnPropertyNames(prototype).length > 1);
}

function contextFrom(test: Test, value: unknown): object | undefined {
  if (test.prototype && value instanceof test) return {};
  const answer = test(value);
  if (answer === true) return {};
  if (typeof answer !== 'object' || !answer) return undefined;
  if (typeof read(answer, 'then') !== 'function') return answer;
  // An async test cannot answer in time, and its rejection must not end the process.
  Promise.resolve(answer).catch(() => {});
  return undefined;
}

function equals(wanted: unknown, found: unknown): boolean {
  if (typeof wanted !== 'object' || !wanted || wanted === found) return wanted === found;
  // `search`, unlike `test`, keeps no position between calls.
  if (wanted instanceof RegExp) return typeof found === 'string' && found.search(wanted) >= 0;
  if (Array.isArray(wanted) ? wanted.length !== read(found, 'length') : !isPlain(wanted)) return false;
  return found != null && Object.entries(wanted).every(([key, inner]) => equals(inner, read(found, key)));
}

/** A fault that describes an error has that error's fields in its context. */
function fieldOf(value: unknown, fault: Fault | undefined, key: string): unknown {
  if (key === 'name') return nameOf(value);
  const field = read(value, key);
  return fault && (field === undefined || field === 'UNEXPECTED') ? (fault.context[key] ?? field) : field;
}

/**
 * The context with which `catches` claims a value, or undefined if it does not. `fault` is the one that the value is or
 * carries. A claim that throws is no match.
 */
export function claimedContext(catches: unknown, value: unknown, fault?: Fault): object | undefined {
  for (const claim of Array.isArray(catches) ? catches : [catches]) {
    const context = safely(() => {
      if (typeof claim !== 'function') {
        const fields = Object.entries(claim);
        return fields.every(([key, wanted]) => equals(wanted, fieldOf(value, fault, key))) ? {} : undefined;
      }
      if (isClass(claim)) return value instanceof claim ? {} : undefined;
      return contextFrom(claim, value);
    });
    if (context) return context;
  }
  return undefined;
}
