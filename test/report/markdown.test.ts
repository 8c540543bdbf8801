import fc from 'fast-check';
import markdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { lines, show } from './support.ts';

/** The lines of the explanation alone. */
function drawn(explain) {
  const fault = { code: 'A', message: '', context: {}, traits: { explain } };
  const all = show(fault, { layout: 'explain', width: 200, parts: { code: false, message: false } }).split('\n');
  return lines(...all.slice(2).map((line) => line.slice(2)));
}

test.for([
  ['Run shop <file> on Array<T>', 'Run shop <file> on Array<T>'],
  ['<script>\n*a*', '<script> a'],
  ['<https://a.test> [a *b*](<u v> "t") [https://b.test](https://b.test)', 'https://a.test a b (u v) https://b.test'],
  ['[a][K] [k][] [k] [none]\n\n[k]: /u?a&amp;b', 'a (/u?a&b) k (/u?a&b) k (/u?a&b) [none]'],
  ['items[0][1] and [items[0]](/u)', 'items[0][1] and items[0] (/u)'],
  ['![a picture](p.png)', 'a picture'],
  ['\\*a\\* snake_case_name ~~b~~', '*a* snake_case_name ~~b~~'],
  ['&lt;&amp;&#35;&#x41; &Uuml;&eacute;&szlig; &mdash; &nothing; &#0;', '<&#A Üéß — &nothing; \ufffd'],
  ['a\n  b  \n  c\\\nd', 'a b\nc\nd'],
  ['`` ` `` and ` a `', '``` and `a`'],
  ['# One #\nTwo\n===\n***', `One\n\nTwo\n\n${'─'.repeat(40)}`],
  ['> a\n> b `c\n> d`\n> ```js\n> x\n>  y\n> ```', '│ a b `c d`\n│\n│   x\n│    y'],
  ['3. a\n   b\n\n       code\n3. \n', '3. a b\n     code\n4.'],
  ['|a|b|\n|-|-|\n||z|\n| x\\|y | `p\\|q` |', 'a    b\n     z\nx|y  `p|q`'],
])('%j', ([markdown, text]) => {
  expect(drawn(markdown)).toBe(text);
});

test('emphasis, escapes and entities leave the text that another CommonMark parser leaves', () => {
  const piece = fc.constantFrom('*', '**', '_', '__', '\\', 'a', 'b c', ' ', '.', '&amp;', '&', '<', '(', ')');
  const reference = markdownIt('commonmark', { html: false });
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const markdown = `x${pieces.join('')}x`;
      const [{ children }] = reference.parseInline(markdown, {});
      expect(drawn(markdown)).toBe(children.map(({ content }) => content).join(''));
    }),
  );
});

test.for(['*a ', '*_', '[a](', '> ', '- ', '1. ', '    '])('thousands of %j are shown as they are written', (mark) => {
  const text = `**a** ${mark.repeat(4000)}z`;
  expect(drawn(text).replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
});

test('nothing is lost below deep nesting', () => {
  expect(drawn(`${'> '.repeat(1000)}deep`)).toContain('deep');
  expect(drawn(`${'*'.repeat(700)}deep${'*'.repeat(700)}`)).toBe('deep');
});
