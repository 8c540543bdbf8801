import { type Fault, isFault, isPlain } from '../fault/fault.ts';
import { isError, read } from '../fault/inspect.ts';
import { fillTemplate, parseTemplate, toText } from '../fault/template.ts';
import { isCredentialKey, REDACTED, scrub, withoutSecrets } from '../redact/index.ts';
import { LIMITS } from '../wire/format.ts';
import { createWriter } from '../wire/writer.ts';

/** Whether a context key may be put into a text. A secret one never is. */
export type MayShow = (key: string, value: unknown) => boolean;

function redacted(value: unknown): string {
  if (!isPlain(value) && !Array.isArray(value)) return scrub(toText(value));
  return toText(createWriter({ limits: LIMITS, secrets: true, credentials: true, stack: false }).value(value, 0, 1));
}

function valueAt({ context, traits }: Fault, key: string): unknown {
  return Object.hasOwn(context, key) && !traits?.secret?.includes(key) ? read(context, key) : undefined;
}

/** The first template whose placeholders all have a value that may be shown. */
export function firstUsable(templates: readonly string[], fault: Fault, mayShow: MayShow): string | undefined {
  const usable = (key: string): boolean => valueAt(fault, key) !== undefined && mayShow(key, valueAt(fault, key));
  return templates.find((template) => parseTemplate(template)[1].every(usable));
}

function fill(template: string, fault: Fault, show: (key: string, value: unknown) => string | undefined): string {
  const [texts, keys] = parseTemplate(template);
  const values = Object.fromEntries(keys.map((key) => [key, show(key, valueAt(fault, key))]));
  return withoutSecrets(fillTemplate(texts, keys, values), fault);
}

/** The first usable template, filled in. */
export function fillFirst(templates: readonly string[], fault: Fault, mayShow: MayShow): string | undefined {
  const template = firstUsable(templates, fault, mayShow);
  return template && fill(template, fault, (_, value) => redacted(value));
}

/** A `publicMessage` with the public keys filled in. Other placeholders stay as written. */
export function fillPublic(template: string, fault: Fault): string {
  return fill(template, fault, (key, value) => {
    if (value === undefined || !fault.traits?.public?.includes(key)) return undefined;
    if (isCredentialKey(key)) return REDACTED;
    // As text, these would show their private message.
    return isFault(value) || isError(value) ? '...' : redacted(value);
  });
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
