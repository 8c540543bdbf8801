import type { Fault } from '../fault/fault.ts';
import { type Fields, fieldsOf } from '../fault/fields.ts';
import { isError, read, safely } from '../fault/inspect.ts';
import { errorBehind } from '../fault/origin.ts';
import { statedOf } from '../thrown/stated.ts';

const BUILT_IN = /^(Type|Range|Syntax|Reference|Eval|URI)?Error$/;

function classNameOf(error: Fields, name: string): string | undefined {
  const { constructor: Class } = error;
  // A minifier leaves a letter or two, which say less than `Error` does.
  if (Class === Error || typeof Class !== 'function' || Class.name === name || Class.name.length < 3) return undefined;
  const isInherited = BUILT_IN.test(name) && isError(error) && !Object.hasOwn(error, 'name');
  return isInherited && typeof Class.name === 'string' ? Class.name : undefined;
}

/** The name of an error. For a class that does not set `name`, and so inherits a built-in one, it is the class's. */
export function nameOf(error: unknown): string | undefined {
  const name = read(error, 'name');
  if (typeof name !== 'string' || !name) return undefined;
  return safely(() => classNameOf(fieldsOf(error), name)) ?? name;
}

/** The name of the error that a fault describes, and the built-in one that it inherits if its class sets none. */
export function namesOf(fault: Fault): string[] {
  const names = [fault.name, statedOf(fault).statedName ?? read(errorBehind(fault), 'name')];
  return names.filter((name) => typeof name === 'string');
}
