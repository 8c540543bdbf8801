import { type Fault, isFault, isPlain } from '../fault/fault.ts';
import { isError, read } from '../fault/inspect.ts';
import { REDACTED, secretKeysOf } from '../fault/secret.ts';
import { fillTemplate, parseTemplate, toText } from '../fault/template.ts';
import type { Redaction } from '../secrets/policy.ts';

/** Whether a context key may be put into a text. A secret one never is. */
export type MayShow = (key: string, value: unknown) => boolean;

function valueAt(fault: Fault, key: string): unknown {
  return Object.hasOwn(fault.context, key) && !secretKeysOf(fault).includes(key) ? read(fault.context, key) : undefined;
}

/** The first template whose placeholders all have a value that may be shown. */
export function firstUsable(templates: readonly string[], fault: Fault, mayShow: MayShow): string | undefined {
  const usable = (key: string): boolean => valueAt(fault, key) !== undefined && mayShow(key, valueAt(fault, key));
  return templates.find((template) => parseTemplate(template)[1].every(usable));
}

/** A key's value as text. An object that is no plain data may have a `toString`, which its redacted copy lacks. */
function shown(fault: Fault, key: string, redactor: Redaction): string {
  const value = valueAt(fault, key);
  const safe = read(redactor.fault(fault).context, key);
  const isInstance = typeof value === 'object' && !isPlain(value) && !Array.isArray(value);
  return isInstance && safe !== REDACTED ? redactor.text(toText(value)) : toText(safe);
}

function fill(template: string, show: (key: string) => string | undefined): string {
  const [texts, keys] = parseTemplate(template);
  return fillTemplate(texts, keys, Object.fromEntries(keys.map((key) => [key, show(key)])));
}

/** The first usable template, filled in. */
export function fillFirst(
  templates: readonly string[],
  fault: Fault,
  mayShow: MayShow,
  redactor: Redaction,
): string | undefined {
  const template = firstUsable(templates, fault, mayShow);
  return template && redactor.text(fill(template, (key) => shown(fault, key, redactor)));
}

/** A `publicMessage` with the public keys filled in. Other placeholders stay as written. */
export function fillPublic(template: string, fault: Fault, redactor: Redaction): string {
  const text = fill(template, (key) => {
    const value = valueAt(fault, key);
    if (value === undefined || !fault.traits?.public?.includes(key)) return undefined;
    // As text, these would show their private message.
    return isFault(value) || isError(value) ? '...' : shown(fault, key, redactor);
  });
  return redactor.text(text, 'public');
}

/** The template that gives a text as it is. */
export function literalTemplate(text: string): string {
  return text.replace(/[{}]/g, '$&$&');
}

/** Whether a message shows a value, and not merely a longer number or word that has the same characters in it. */
export function shows(message: string, value: unknown): boolean {
  const text = toText(value);
  if (!text) return true;
  const splitsWord = (index: number): boolean =>
    /^(\d\d|[a-z]{2})$/i.test(message.charAt(index - 1) + message.charAt(index));
  for (let at = message.indexOf(text); at >= 0; at = message.indexOf(text, at + text.length)) {
    if (!splitsWord(at) && !splitsWord(at + text.length)) return true;
  }
  return false;
}
