// A runner's own matchers print all that they were given when they fail, as `toEqual([expect.toBeOk(1)])` does. No hook
// reaches their printer, so the entry points wrap them, and put this text in its place where a Result has secrets.

import { isFault, isPlain } from '../fault/fault.ts';
import { hasMethod, read, safely } from '../fault/inspect.ts';
import { isSurelyResult } from '../http/ok-value.ts';
import { search } from '../http/search.ts';
import { codesOf, isExpected } from './definitions.ts';
import { showResult } from './received.ts';
import { holdsSecrets, show, withoutSecretsOf } from './show.ts';

/** The matchers that take asymmetric ones. */
export const COMPARISONS: RegExp = /^to.*(Equal|With)$|^toMatchObject$|^toHaveProperty$/;

const MAX_DEPTH = 4;
const MAX_MEMBERS = 20;

function contentOf(result: object): unknown {
  return read(result, 'error') ?? read(result, 'value');
}

function isTelling(value: unknown): boolean {
  return isSurelyResult(value) || hasMethod(value, 'asymmetricMatch');
}

/** The first argument of `toBeErr` is shown by its code, and the context, which may quote a secret, not at all. */
function outlineMatcher(matcher: unknown, depth: number): string {
  const sample = read(matcher, 'sample');
  const isOurs = /toBe(Ok|Err)$/.test(`${matcher}`);
  const first = isOurs ? read(sample, 0) : sample;
  const text = isFault(first) ? first.code : isExpected(first) ? codesOf(first) : outline(first, depth + 1);
  return `${matcher}(${first === undefined ? '' : text})`;
}

function outline(value: unknown, depth = 0): string {
  if (isSurelyResult(value)) return showResult(value);
  if (depth > MAX_DEPTH) return '…';
  if (isTelling(value)) return outlineMatcher(value, depth);
  const isList = Array.isArray(value);
  if (!(isList || isPlain(value)) || !search(value, (each) => isTelling(each) || undefined)) return show(value);
  const members = Object.entries(Object(value));
  const lines = members.slice(0, MAX_MEMBERS).map(([key, member]) => {
    // A value can be secret by its key.
    if (!isList && !search(member, (each) => isTelling(each) || undefined)) return show({ [key]: member }).slice(1, -1);
    return `${isList ? '' : `"${key}":`}${outline(member, depth + 1)}`;
  });
  const body = [...lines, ...(members.length > MAX_MEMBERS ? ['…'] : [])].join('\n').replaceAll('\n', '\n  ');
  return isList ? `[\n  ${body}\n]` : `{\n  ${body}\n}`;
}

/** Where two lists part, if that is past what their outlines show. */
function lateDifference(expected: unknown, received: unknown): string {
  if (!Array.isArray(expected) || !Array.isArray(received)) return '';
  const isSame = (one: unknown, other: unknown): unknown =>
    hasMethod(one, 'asymmetricMatch') ? Object(one).asymmetricMatch(other) : outline(one) === outline(other);
  const at = received.findIndex((item, index) => !isSame(expected[index], item));
  return at < MAX_MEMBERS
    ? ''
    : `\n\nAt [${at}]:\nExpected: ${outline(expected[at])}\nReceived: ${outline(received[at])}`;
}

/** The message for a comparison that failed, if the runner's own would show the secrets of a Result. */
export function safeMessage(name: string, subject: unknown, args: readonly unknown[]): string | undefined {
  const mock = typeof subject === 'function' && read(subject, 'mock');
  const record = /Resolved/.test(name) ? 'settledResults' : /Returned/.test(name) ? 'results' : 'calls';
  const received = mock ? read(mock, record) : subject;
  const secretive: unknown[] = [];
  const note = (each: object): undefined => {
    if (isSurelyResult(each) && holdsSecrets(contentOf(each))) secretive.push(contentOf(each));
  };
  safely(() => search([received, args], note));
  if (secretive.length === 0) return undefined;
  const text = `Expected: ${args.map((each) => outline(each)).join(', ')}\nReceived: ${outline(received)}`;
  return `${name} failed. Redacted values are compared too.\n\n${withoutSecretsOf(secretive, text + lateDifference(args[0], received))}`;
}
