// Where a parser quotes the data around the place at which it stopped.
import { lastSpan, type Quotation, type Span } from './quotation.ts';

const GUTTER = /^[ >]{0,8}\d{1,7} ?[|:>] */;
const CARET = /^[ \t|-]*\^[\^~-]*[ \t]*$/;
/** A compiler's excerpt is the program's own source, and the best part of its message. */
const CODE =
  /[;{(] ?$|=>|<%|\{\{|\w\.\w{1,40}\(|^[ \t]{0,80}(?:const|let|var|function|import|export|return|class|if|await|select|LINE)\b/im;
/** What gives a line its shape: its indent, a list's dash, a key and its sign. */
const OUTLINE =
  /^(?: {0,8}(?:\.{3}|…))?[ \t-]{0,80}(?:["']?[A-Za-z_][\w.-]{0,40}["']? ?(?::(?= |$)|=) *|\[{1,2}[\w.-]{1,60}\]{1,2})?/;
const DATA_LINE = /^[ \t-]{0,80}["']?\w[\w.-]{0,80}["']? ?(?::(?: |$)|=)|^[ \t]{0,80}(?:\.{3}|…|- )/m;

interface Line {
  readonly start: number;
  readonly text: string;
}

/** The numbered lines of a text, or else those between a blank line and a caret. Neither has its number. */
function excerptIn(text: string): Line[] {
  const lines = Array.from(text.matchAll(/^.*/gm), ({ 0: line, index }) => ({ start: index, text: line }));
  const numbered = lines.flatMap(({ start, text }) => {
    const gutter = GUTTER.exec(text)?.[0].length;
    return gutter ? [{ start: start + gutter, text: text.slice(gutter) }] : [];
  });
  if (numbered.length > 0) return numbered;
  return lines.flatMap(({ text }, index) => {
    const above = CARET.test(text) ? lines.slice(Math.max(0, index - 4), index) : [];
    const blank = above.findLastIndex((line) => line.text === '');
    return blank < 0 ? [] : above.slice(blank + 1);
  });
}

function valuesOf({ start, text }: Line): Span[] {
  const from = OUTLINE.exec(text)?.[0].length ?? 0;
  const value = text.slice(from).trimEnd();
  const quoted = /^(["'])(?:(?!\1).)*\1,?$/.exec(value);
  const [before, after] = quoted ? [1, value.endsWith(',') ? 2 : 1] : [0, 0];
  // Signs, single letters, and YAML's aliases and tags are no one's data, and may be the mistake.
  return /[\p{L}\d]{2}/u.test(value) && !/^[*&!][A-Za-z_-]+\d?$/.test(value)
    ? [[start + from + before, start + from + value.length - after]]
    : [];
}

/** A page or a sentence where JSON was expected is the diagnosis. */
const NO_JSON = /^\s*(?:<|\[object |\w*Error: |[A-Z]?[a-z]+(?: [A-Za-z]+)+ ?$|(?:OK|[A-Z][a-z]+)$)/;

/** All but the signs, the keys, and the words that other languages write where JSON has none. */
function valuesInJson(match: RegExpExecArray): Span[] {
  const [start] = lastSpan(match);
  const words = [...(match[2] ?? '').matchAll(/[^\s{}[\]:,"'][^{}[\]:,"'\n]*("\s*:)?/g)];
  const values = words.filter(([word, isKey]) => !isKey && !/^(?:None|True|False|.)?$/.test(word.trim()));
  return values.map(({ 0: word, index }) => [start + index, start + index + word.trimEnd().length]);
}

export const IN_EXCERPTS: readonly Quotation[] = [
  {
    name: 'the text around a mistake in JSON',
    hides: `Unexpected token 's', ..."assword": «swordfish»}"... is not valid JSON`,
    leaves: `Unexpected token '<', "<!DOCTYPE "... is not valid JSON`,
    pattern: /Unexpected token '[\s\S]{1,2}', (\.{3})?"([\s\S]{1,50}?)(?="(?:\.{3})? is not valid JSON)/g,
    find: (match) => (!!match[1] || !NO_JSON.test(match[2] ?? '')) && { spans: valuesInJson(match) },
  },
  {
    name: 'the lines around a mistake in a file of data',
    hides: 'bad indentation (2:3)\n\n 1 | owner: «Kim Lee»\n 2 |  ... «9f8e7d6c»\n------^',
    leaves: 'Unexpected token (2:9)\n\n 1 | const shop = {\n 2 |   owner: ,\n            ^',
    fields: ['buffer', 'snippet', 'source'],
    pattern: /\n[ \t|-]*\^[\^~-]*[ \t]*$/gm,
    find({ input }) {
      const lines = excerptIn(input);
      const all = lines.map(({ text }) => text).join('\n');
      const isData =
        /\b(?:ya?ml|toml|json|csv|ini)\b/i.test(input.slice(0, lines[0]?.start).split(/\bat\b/)[0] ?? '') ||
        (DATA_LINE.test(all) && !CODE.test(all));
      // An empty span ends the search, since every excerpt has been read.
      return { spans: [...(isData ? lines.flatMap(valuesOf) : []), [input.length, input.length]] };
    },
  },
];
