import { read } from '../bridge/inspect.ts';
import { type Fault, isPlain } from '../fault/fault.ts';
import { withoutSecrets } from '../fault/secrets.ts';
import { fillTemplate, parseTemplate, toText } from '../fault/template.ts';
import { LIMITS } from '../wire/format.ts';
import { scrub } from '../wire/redact.ts';
import { createWriter } from '../wire/writer.ts';

/** Whether a context key may be put into a text. A secret one never is. */
export type MayShow = (key: string, value: unknown) => boolean;

function redacted(value: unknown): string {
  if (!isPlain(value) && !Array.isArray(value)) return scrub(toText(value));
  return toText(createWriter({ limits: LIMITS, secrets: true, credentials: true, stack: false }).value(value, 0, 1));
}

/** The first template whose placeholders all have a value that may be shown, filled in. */
export function fillFirst(templates: readonly string[], fault: Fault, mayShow: MayShow): string | undefined {
  const valueAt = (key: string): unknown => (Object.hasOwn(fault.context, key) ? read(fault.context, key) : undefined);
  const usable = (key: string): boolean =>
    !fault.traits?.secret?.includes(key) && valueAt(key) !== undefined && mayShow(key, valueAt(key));

  for (const template of templates) {
    const [texts, keys] = parseTemplate(template);
    if (!keys.every(usable)) continue;
    const values = Object.fromEntries(keys.map((key) => [key, redacted(valueAt(key))]));
    return withoutSecrets(fillTemplate(texts, keys, values), fault);
  }
  return undefined;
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
