import type { AnyDefinition } from '../../fault/definition.ts';
import { secretKeysOf } from '../../fault/secret.ts';
import type { Translation } from '../../i18n/messages.ts';
import { isCredentialKey } from '../../redact/index.ts';
import { contextKeys } from './context.ts';
import { messageOf } from './message.ts';

/** A definition's own texts in the form of a translation. `message` is empty if it has no template. */
export function originalTexts(definition: AnyDefinition): Translation {
  const { publicMessage, title, explain, hint } = definition.traits;
  return {
    message: messageOf(definition).template ?? '',
    ...(publicMessage && { publicMessage }),
    ...(title && { title }),
    ...(explain && { explain }),
    ...(hint && { hint }),
  };
}

/** The keys that `localize` puts into each of the two templates. */
export function usableKeys(definition: AnyDefinition): Record<'message' | 'publicMessage', string[]> {
  const { public: open = [] } = definition.traits;
  const secret = secretKeysOf(definition);
  const shown = [...open, ...messageOf(definition).keys];
  const message = contextKeys(definition).filter(
    (key) => !secret.includes(key) && (!isCredentialKey(key) || shown.includes(key)),
  );
  return { message, publicMessage: message.filter((key) => open.includes(key)) };
}

export function sayKeys(keys: readonly string[]): string {
  return keys.map((key) => `{${key}}`).join(', ') || 'no placeholders';
}
