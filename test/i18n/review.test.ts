import { defineFault } from 'faultline';
import { FILE_UNLOADABLE } from 'faultline/codes';
import { localize } from 'faultline/i18n';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
// Not public: the `faultline` command calls them.
import { contextKeys, placeholderProblems, sourceTexts } from '../../src/i18n/review.ts';
import { codeOf, fileNameOf } from '../../src/node/load-messages-file.ts';
import { DECLINED } from '../support/faults.ts';

test.each([
  [defineFault('A', 'No {id}'), ['id'], true],
  [defineFault('A', { message: 'x', context: z.object({ a: z.string() }) }), ['a'], true],
  [defineFault('A', { message: 'x', context: v.object({ a: v.string() }) }), ['a'], true],
  [FILE_UNLOADABLE, ['path', 'line', 'reason'], true],
  [DECLINED, ['amount', 'card'], false],
])('finds the keys of a context (%#)', (definition, keys, complete) => {
  expect(contextKeys(definition)).toEqual({ keys, complete });
});

test("a definition's own texts, as a translation, change nothing", () => {
  const A = defineFault('A', { message: '{{No}} {id}', publicMessage: 'Send {id}', hint: 'Ask' });
  expect(sourceTexts(A)).toEqual({ message: '{{No}} {id}', publicMessage: 'Send {id}', hint: 'Ask' });
  expect(localize(A({ id: 1 }), { en: { A: sourceTexts(A) } }, 'en')).toEqual(A({ id: 1 }));
});

test('names each wrong placeholder', () => {
  const texts = { message: '{amount} {card} {other}', publicMessage: '{amount}', hint: '{amount} {json}' };
  expect(placeholderProblems(DECLINED, texts)).toEqual([
    '{card} in message is secret',
    '{amount} in publicMessage is not public',
    '{amount} in hint would stay as written: only message and publicMessage take placeholders',
  ]);
  expect(placeholderProblems(FILE_UNLOADABLE, { message: '{pfad}' })).toEqual([
    '{pfad} in message is not a key of the context',
  ]);
});

test.each(['NOT_FOUND', '../a\\b', 'a:b*%41', '.x', 'größe\n'])('the code %j has a file name', (code) => {
  expect(fileNameOf(code)).not.toMatch(/^\.|[/\\:*\n]/);
  expect(codeOf(fileNameOf(code))).toBe(code);
});
