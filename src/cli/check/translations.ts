import type { AnyDefinition } from '../../fault/definition.ts';
import { secretKeysOf } from '../../fault/secret.ts';
import { parseTemplate } from '../../fault/template.ts';
import { fallbacks } from '../../i18n/locale.ts';
import { type Messages, TRANSLATED, type Translation } from '../../i18n/messages.ts';
import { originalTexts, sayKeys, usableKeys } from '../catalog/texts.ts';
import { type Finding, finding, lacking } from './compare.ts';

function translationIn(messages: Messages, locale: string, code: string): Translation {
  const table = messages[locale] ?? {};
  return (Object.hasOwn(table, code) && table[code]) || {};
}

/** What a locale lacks, after `pt-BR` has fallen back to `pt`. */
function gaps(label: string, original: Translation, served: readonly Translation[]): Finding[] {
  const missing = TRANSLATED.filter((field) => field in original && !served.some((each) => each[field]));
  // These two are what a client reads.
  const kind = missing.includes('message') || missing.includes('publicMessage') ? 'error' : 'warning';
  const isCopy = !!served[0]?.message && served[0].message === original.message?.trim();
  return [
    ...(missing.length ? [finding(kind, `${label}: missing translation of ${missing.join(', ')}`)] : []),
    ...(isCopy ? [finding('warning', `${label}: message is the same as the original`)] : []),
  ];
}

function findingsFor(definition: AnyDefinition, messages: Messages): Finding[] {
  const { code, placeholders, traits } = definition;
  const [original, usable] = [originalTexts(definition), usableKeys(definition)];

  const misplaced = (label: string, field: keyof typeof usable, template: string | undefined): Finding[] => {
    if (!template) return [];
    const [, used] = parseTemplate(template);
    const wrong = lacking(used, usable[field]).map((key) => {
      const why = secretKeysOf({ traits }).includes(key) ? 'secret' : field === 'message' ? 'unknown' : 'non-public';
      return finding(
        'error',
        `${label}: ${field} has the ${why} placeholder {${key}}; it may use ${sayKeys(usable[field])}`,
      );
    });
    const dropped = field === 'message' ? lacking(placeholders, used) : [];
    return wrong.length || !dropped.length
      ? wrong
      : [finding('warning', `${label}: message leaves out ${sayKeys(dropped)}`)];
  };

  const locales = Object.keys(messages);
  return locales.flatMap((locale) => {
    const label = `${code} in ${locale}`;
    const own = translationIn(messages, locale, code);
    const served = fallbacks(locale, locales).map((each) => translationIn(messages, each, code));
    // As in `localize`, the original texts are taken to be English.
    const isOriginal = fallbacks(locale, ['en']).length > 0;
    return [
      ...(isOriginal ? [] : gaps(label, original, served)),
      ...misplaced(label, 'message', own.message),
      ...misplaced(label, 'publicMessage', own.publicMessage),
    ];
  });
}

/** Missing translations and wrong placeholders. Files for other codes, such as `ENOENT`, are not judged. */
export function checkTranslations(definitions: readonly AnyDefinition[], messages: Messages): Finding[] {
  return definitions.flatMap((definition) => findingsFor(definition, messages));
}
