// Which parts of a fault's message its definition wrote.
import type { AnyFault, Traits } from './fault.ts';
import { read, safely } from './inspect.ts';
import { makerOf, TEMPLATE } from './maker.ts';
import { parseTemplate, type Template } from './template.ts';

const parsed: WeakMap<object, Template> = /* @__PURE__ */ new WeakMap();

/** Whether these are a definition's own traits. JSON can have a key of the template's name, but not a hidden one. */
export function areDefined(traits: unknown): traits is Traits {
  return safely(() => Object.getOwnPropertyDescriptor(traits, TEMPLATE)?.enumerable === false, false);
}

/** The template of the definition that made a fault in this process. A message function is none. */
export function templateOf(fault: AnyFault): Template | undefined {
  const maker = safely(() => makerOf(fault));
  const written = read(maker, TEMPLATE);
  if (typeof written !== 'string' || !areDefined(maker)) return undefined;
  if (!parsed.has(maker)) parsed.set(maker, parseTemplate(written));
  return parsed.get(maker);
}

/** Whether a message is the template with some values in its placeholders. */
export function hasWordsOf([texts]: Template, message: string): boolean {
  let end = 0;
  for (const [index, text] of texts.entries()) {
    const isLast = index === texts.length - 1;
    const at = index === 0 ? 0 : isLast ? message.length - text.length : message.indexOf(text, end);
    if (at < end || !message.startsWith(text, at)) return false;
    end = at + text.length;
  }
  return end === message.length;
}
