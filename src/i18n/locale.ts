import type { Messages } from './messages.ts';

// Browsers send a handful of languages. What lies past this is not looked at.
const MAX_HEADER_LENGTH = 1024;

/** One spelling for `pt-BR`, `pt-br` and POSIX's `pt_BR.UTF-8`. */
export function normalLocale(locale: string): string {
  return locale
    .replace(/[.@].*/s, '')
    .replaceAll('_', '-')
    .trim()
    .toLowerCase();
}

function covers(general: string, specific: string): boolean {
  return `${normalLocale(specific)}-`.startsWith(`${normalLocale(general)}-`);
}

/** Those of the available locales that serve a wanted one, the closest first: `pt-BR`, then `pt`. */
export function fallbacks(wanted: string, available: readonly string[]): string[] {
  return available.filter((locale) => covers(locale, wanted)).sort((a, b) => b.length - a.length);
}

function rangesIn(header: string): { range: string; weight: number }[] {
  const items = header.slice(0, MAX_HEADER_LENGTH).split(',');
  if (header.length > MAX_HEADER_LENGTH) items.pop();
  return items.flatMap((item) => {
    const [, range, weight = '1'] = /^([\w-]+|\*)\s*(?:;\s*q=(0(?:\.\d*)?|1(?:\.0*)?))?$/i.exec(item.trim()) ?? [];
    return range ? [{ range: normalLocale(range), weight: Number(weight) }] : [];
  });
}

/**
 * The key of `messages` that best fits an `Accept-Language` header, or undefined for the original texts.
 * Where `messages` has no English of any region, those are taken to be English, so that `en, de;q=0.5` is not answered
 * in German.
 */
export function pickLocale(acceptLanguage: string | null | undefined, messages: Messages): string | undefined {
  if (typeof acceptLanguage !== 'string') return undefined;
  const ranges = rangesIn(acceptLanguage).sort((a, b) => b.weight - a.weight);
  const available = Object.keys(messages).filter(
    (locale) => !ranges.some(({ range, weight }) => !weight && range === normalLocale(locale)),
  );
  for (const { range, weight } of ranges) {
    if (!weight || range === '*') break;
    const [closest] = fallbacks(range, available);
    const fitting = closest ?? available.find((locale) => covers(range, locale));
    if (fitting) return fitting;
    if (covers('en', range)) return available.find((locale) => covers('en', locale));
  }
  return undefined;
}
