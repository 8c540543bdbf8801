import type { AnyDefinition } from '../../fault/definition.ts';
import { safely } from '../../fault/inspect.ts';
import { REDACTED, secretKeysOf } from '../../fault/secret.ts';
import { fillTemplate, parseTemplate } from '../../fault/template.ts';
import { literalTemplate } from '../../i18n/fill.ts';

export interface Message {
  /** Undefined for a function that does more with a value than put it in the text. */
  readonly template: string | undefined;
  /** The template as a person reads it, with single braces. */
  readonly text: string | undefined;
  /** The context keys that it uses. */
  readonly keys: readonly string[];
  /** Whether it is a function, of which `template` is only one outcome. */
  readonly isComputed: boolean;
}

function refuse(): never {
  throw new TypeError('The value is needed');
}

/** A value that can be put in a text, and throws on any other use. */
function textOnlyValue(text: string): unknown {
  const toPrimitive = (hint: string): string => (hint === 'number' ? refuse() : text);
  return new Proxy({}, { get: (_, key) => (key === Symbol.toPrimitive ? toPrimitive : refuse()), ownKeys: refuse });
}

/** Calls a message function with stand-ins, to see which keys it reads and where it puts them. */
function templateOfFunction(make: Function, secret: readonly string[]): Pick<Message, 'template' | 'keys'> {
  const keys: string[] = [];
  // A noncharacter, which no text holds, marks the places.
  const get = (_: object, key: string | symbol): unknown =>
    typeof key === 'string'
      ? textOnlyValue(secret.includes(key) ? REDACTED : `\ufdd0${keys.push(key) - 1}\ufdd0`)
      : undefined;
  const made: unknown = safely(() => make(new Proxy({}, { get, ownKeys: refuse })));
  const template =
    typeof made === 'string'
      ? literalTemplate(made).replace(/\ufdd0(\d+)\ufdd0/g, (_, at) => `{${keys[at]}}`)
      : undefined;
  return { template: template?.includes('\ufdd0') ? undefined : template, keys };
}

export function messageOf({ spec: { message }, traits, placeholders }: AnyDefinition): Message {
  const isComputed = typeof message !== 'string';
  const { template, keys } = isComputed
    ? templateOfFunction(message, secretKeysOf({ traits }))
    : { template: message, keys: placeholders };
  return { template, text: template && fillTemplate(...parseTemplate(template), {}), keys, isComputed };
}
