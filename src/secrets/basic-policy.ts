// The policy of `faultline/mini`. It goes by declarations and by keys, and has no rules for texts.

import { describe } from '#reader';
import type { Issue } from '../fault/built-in.ts';
import { type AnyFault, type Fault, isFault } from '../fault/fault.ts';
import { hasFields } from '../fault/fields.ts';
import { isError, put, safely, tagOf, UNREADABLE } from '../fault/inspect.ts';
import { origins } from '../fault/origin.ts';
import { pathOf, type SchemaIssue } from '../fault/schema.ts';
import { REDACTED, secretKeysOf } from '../fault/secret.ts';
import { blankError, borrowStack } from '../thrown/blank-error.ts';
import type { Implements } from '../thrown/reader.ts';
import { stackOf } from '../thrown/wrappers.ts';
import type * as self from './basic-policy.ts';
import { entriesOf, isSecret, Secrets } from './basic-secrets.ts';
import { type ErrorParts, type Policy, type Redaction, refusedInputs } from './policy.ts';
import { isIdentifier, isStrict } from './strict.ts';

export type Basic = Implements<Policy, typeof self>;

function withSafeTexts(fault: Fault, secrets: Secrets, stack = fault.stack): Fault {
  return { ...fault, message: secrets.text(fault.message), stack: secrets.text(stack ?? '') };
}

/** All that strict mode shows here. The rules for templates, facts and frames are too large for this entry point. */
function onlyCodeOf({ code, name = '', message, stack }: Fault): Fault {
  // A mere record may have a code or a name too.
  const isCode = code !== 'UNEXPECTED' && (!name || stack || !message.endsWith(code));
  const word = [isCode && code, name.endsWith('Error') && name].find(isIdentifier) ?? 'UNEXPECTED';
  return { code: word, message: word, context: {} };
}

export function programRedaction(): Redaction {
  const secrets = new Secrets();
  return {
    fault(value) {
      const fault = describe(value);
      const safe = withSafeTexts(fault, secrets.learn(value), stackOf(value, fault));
      const entries = safely(() => entriesOf(fault.context)) ?? [];
      const shown = entries.map(([key, inner]) => [key, isSecret(key, inner, fault) ? REDACTED : inner]);
      return { ...safe, context: Object.fromEntries(shown) };
    },
    text: (text) => secrets.text(text),
  };
}

export function recordRedaction(): Redaction {
  const usual = programRedaction();
  if (!isStrict()) return usual;
  const fault = (value: unknown): Fault => {
    // A declared secret may spell the code.
    usual.fault(value);
    return usual.fault(onlyCodeOf(describe(value)));
  };
  return { ...usual, fault };
}

export function safeMessage(fault: AnyFault): string {
  return new Secrets().learn({ ...fault, cause: undefined }).text(fault.message);
}

/** The copies are plain data, unfrozen and with every fault as an error, since loggers write to what they are given. */
export function errorPartsOf(root: Fault): ErrorParts {
  // What a `guard` throws is mostly flat, and hides nothing.
  const flat = safely(() => !('cause' in root) && { ...root.context });
  if (flat && Object.keys(flat).every((key) => !hasFields(flat[key]) && !isSecret(key, flat[key], root)))
    return [root, (error) => put(error, 'context', flat)];

  const secrets = new Secrets().learn(root);
  const made = new Map<object, object>();

  function copy(value: unknown): unknown {
    if (typeof value === 'string') return secrets.text(value);
    if (!hasFields(value)) return value;
    const native = origins.get(value) ?? value;
    if (secrets.isEmpty && isError(native) && !Object.isFrozen(native)) return native;
    // A getter has made it up since.
    if (!secrets.met.has(value)) return UNREADABLE;
    if (made.has(value)) return made.get(value);
    const fault = (isFault(value) || isError(value)) && describe(value);
    const safe = fault && withSafeTexts(fault, secrets);
    const tag = tagOf(value);
    if (!safe && !entriesOf(value))
      return /^(Date|RegExp|URL)$|Array/.test(tag) ? value : `[${value.constructor.name}]`;
    const target = safe ? borrowStack(blankError(fault, safe), safe) : /Array|Set/.test(tag) ? [] : {};
    made.set(value, target);
    return target;
  }

  function fill(source: object, target: object): void {
    const fault = isError(target) ? describe(source) : undefined;
    const fields: Record<string, unknown> = fault ? {} : (target as {});
    if (fault) put(target, 'context', fields);
    if (fault && 'cause' in fault) put(target, 'cause', isFault(fault.cause) ? copy(fault.cause) : fault.cause, false);
    for (const [index, [key, value]] of (entriesOf(fault?.context ?? source) ?? []).entries()) {
      // A `toJSON` would give its owner's data, unredacted.
      if (secretKeysOf(fault).includes(key) || key === 'toJSON') continue;
      const safe = isSecret(key, value) ? REDACTED : safely(() => copy(value), UNREADABLE);
      put(fields, Array.isArray(target) ? index : secrets.text(key), safe);
    }
    if (target instanceof AggregateError && Array.isArray(fields.errors)) target.errors = fields.errors;
  }

  return [
    withSafeTexts(root, secrets),
    (error) => {
      // A Map's iterator also visits what is added on the way, so no depth can overflow the stack.
      for (const [source, target] of made.set(root, error)) safely(() => fill(source, target));
    },
  ];
}

export function withoutRefused(issues: readonly SchemaIssue[], input: unknown): Issue[] {
  const secrets = new Secrets().learn(input);
  const plain = Array.from(issues, (issue) => ({ path: pathOf(issue), message: secrets.text(issue.message) }));
  refusedInputs.set(plain, [input]);
  return plain;
}

/** A last word with signs in it goes too. Cut short, a credential would lose the shape by which an exit knows it. */
export function excerpt(text: string, most: number): string {
  if (text.length <= most) return text;
  return text.slice(0, most).replace(/[^\s"<>]*$/, (word) => (/[:._-]/.test(word) ? '' : word));
}

/** The sender may have had the whole policy. */
export const mayBeHidden = (): boolean => true;
