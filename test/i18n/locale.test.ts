import fc from 'fast-check';
import { expect, test } from 'vitest';
// Not public: the HTTP adapters call it.
import { pickLocale } from '../../src/i18n/locale.ts';

const messages = { de: {}, 'de-CH': {}, 'pt-BR': {}, fr: {} };

test.each([
  ['de-CH,de;q=0.9', 'de-CH'],
  ['DE-at', 'de'],
  ['fr;q=0.4, de ; q=0.8', 'de'],
  ['fr, de', 'fr'],
  ['pt-PT,pt;q=0.9', 'pt-BR'],
  ['ja, fr;q=0.1', 'fr'],
  ['en-US,en;q=0.9,de;q=0.8', undefined],
  ['de;q=0', undefined],
  ['de-AT, de;q=0, fr;q=0.5', 'fr'],
  ['*, de;q=0.5', undefined],
  ['de;q=7, ;;, fr', 'fr'],
  [`${'xx,'.repeat(400)}de`, undefined],
  ['', undefined],
  [undefined, undefined],
])('%s picks %s', (header, locale) => {
  expect(pickLocale(header, messages)).toBe(locale);
});

test('English is picked where there are English messages', () => {
  expect(pickLocale('en-US, de;q=0.5', { de: {}, en: {} })).toBe('en');
});

test.each([
  ['en', { de: {}, 'en-US': {} }, 'en-US'],
  ['en-GB,en;q=0.9,de;q=0.8', { de: {}, 'en-US': {} }, 'en-US'],
  ['en-GB', { de: {}, 'en-US': {}, 'en-GB': {} }, 'en-GB'],
  ['en, en-US;q=0', { de: {}, 'en-US': {} }, undefined],
])('%s picks English of a region', (header, available, locale) => {
  expect(pickLocale(header, available)).toBe(locale);
});

test('any header gives one of the locales, or none', () => {
  const header = fc.string({ unit: fc.constantFrom('de', 'pt', '-', ',', ';q=', '0', '.5', '*', ' ', '__proto__') });
  fc.assert(
    fc.property(header, (text) => {
      expect([undefined, ...Object.keys(messages)]).toContain(pickLocale(text, messages));
    }),
  );
});
