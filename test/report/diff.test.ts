import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bare, show } from './support.ts';

const diff = (expected, actual, options?) =>
  show(Object.assign(bare('no'), { name: 'AssertionError', expected, actual }), options)
    .split('\n')
    .slice(3);

const sentence = (animal, time) => `The quick brown ${animal} jumps over the lazy dog at ${time}`;

test('the changed words of two long lines are marked', () => {
  expect(diff(sentence('fox', 'dawn'), sentence('猫', 'dawn!'))).toEqual([
    "  - 'The quick brown fox jumps over the lazy dog at dawn'",
    '                     ^^^',
    "  + 'The quick brown 猫 jumps over the lazy dog at dawn!'",
    '                     ^^                                ^',
  ]);
});

test('the marks stay below their words where a line is wrapped', () => {
  expect(diff(sentence('fox', 'dawn'), sentence('fox', 'dusk'), { width: 40 })).toEqual([
    "  - 'The quick brown fox jumps over the",
    "    lazy dog at dawn'",
    '                ^^^^',
    "  + 'The quick brown fox jumps over the",
    "    lazy dog at dusk'",
    '                ^^^^',
  ]);
});

test('short lines, and lines with little in common, have no marks', () => {
  expect(diff('a fox', 'a cat')).toEqual(["  - 'a fox'", "  + 'a cat'"]);
  expect(diff(sentence('fox', 'dawn'), 'x'.repeat(50))).toHaveLength(2);
});

test('exactly the word that differs is marked, in any line of a value', () => {
  const words = fc.uniqueArray(fc.stringMatching(/^[a-f]{5,9}$/), { minLength: 8, maxLength: 30 });
  fc.assert(
    fc.property(words, fc.nat(), (all, seed) => {
      const at = seed % all.length;
      const lines = diff({ n: 1, text: all.join(' ') }, { n: 1, text: all.with(at, 'OTHER').join(' ') });
      const marked = lines.flatMap((line, row) =>
        line.includes('^') ? lines[row - 1].slice(line.indexOf('^'), line.length) : [],
      );
      expect(marked).toEqual([all[at], 'OTHER']);
    }),
  );
});
