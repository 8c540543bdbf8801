import { isPlain } from './fault.ts';

type Space = ' ' | '\t' | '\n' | '\r';
type Bracket = '{' | '}' | '(' | ')' | '[' | ']' | '<' | '>' | '"' | "'" | '`';
type Mark =
  '!' | '#' | '%' | '&' | '*' | '+' | ',' | '-' | '.' | '/' | ':' | ';' | '=' | '?' | '@' | '\\' | '^' | '|' | '~';

/** The names that `parseTemplate` finds, as a type. */
export type Placeholders<Template, Found = never> = Template extends `${string}{${infer Rest}`
  ? Rest extends `{${infer AfterEscape}`
    ? Placeholders<AfterEscape, Found>
    : Rest extends `${infer Name}}${infer After}`
      ? Name extends '' | `${string}${Space | Bracket | Mark}${string}`
        ? Placeholders<Rest, Found>
        : Placeholders<After, Found | Name>
      : Found
  : Found;

/** The literal texts, and the placeholders between them: there is one more text than placeholder. */
export type Template = readonly [texts: readonly string[], placeholders: readonly string[]];

export function parseTemplate(template: string): Template {
  const texts: string[] = [];
  const names: string[] = [];
  let text = '';
  // A doubled brace, a placeholder, or anything else up to the next brace.
  for (const [whole, brace, name] of template.matchAll(/([{}])\1|{([\w$\x80-\uffff]+)}|.[^{}]*/gs)) {
    if (name) {
      texts.push(text);
      names.push(name);
      text = '';
    } else text += brace ?? whole;
  }
  return [[...texts, text], names];
}

export function fillTemplate(texts: Template[0], names: Template[1], context: Record<string, unknown>): string {
  // A template has one more text than names, so every index below is in range.
  let message = texts[0] as string;
  // Counting is measurably faster here than `for…of`.
  for (let index = 0; index < names.length; index++) {
    const name = names[index] as string;
    const value = context[name];
    // Inherited members such as `constructor` are never strings, so the common case skips the own-key test.
    message +=
      (typeof value === 'string'
        ? value
        : value !== undefined && Object.hasOwn(context, name)
          ? toText(value)
          : `{${name}}`) + texts[index + 1];
  }
  return message;
}

/** Any value as text. Objects show one level only, which bounds the work and hides what is nested in them. */
export function toText(value: unknown): string {
  try {
    return isPlain(value) || Array.isArray(value)
      ? JSON.stringify(value, (_, item) => (item !== value && typeof item === 'object' ? item && '...' : item))
      : String(value);
  } catch {
    return '[unreadable]';
  }
}
