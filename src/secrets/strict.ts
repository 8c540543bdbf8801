// The switch of strict mode. `faultline/mini` cannot set it, but obeys it.
import { read } from '../fault/inspect.ts';

// Registered, so that every copy of this package in the realm finds the same settings.
export const SETTINGS: unique symbol = /* @__PURE__ */ Symbol.for('faultline.redaction');

let isLifted = false;

/** Whether what records a failure must keep to what is known to be safe. */
export function isStrict(): boolean {
  return !isLifted && read(read(globalThis, SETTINGS), 'strict') === true;
}

/** For output that a developer has asked for, and that records nothing: a failed test's, or a command's. */
export function withoutStrict<Value>(write: () => Value): Value {
  const wasLifted = isLifted;
  isLifted = true;
  try {
    return write();
  } finally {
    isLifted = wasLifted;
  }
}

/** Whether a text can be a name that a programmer chose. With a long number in it, it is more likely a record's id. */
export function isIdentifier(text: unknown): text is string {
  return typeof text === 'string' && /^[A-Za-z_$][\w$]{0,63}$/.test(text) && !/\d{6}/.test(text);
}
