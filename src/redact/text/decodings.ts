// A secret may be quoted in an escaped form. It is the text that is decoded, so one search finds any mix of escapes.
import { countUpTo } from '../quotes/dictionary.ts';

/** A text with some escapes undone. */
export interface Decoded {
  readonly text: string;
  /** The position in the original text of a position in this one. */
  origin(index: number): number;
}

interface Escape {
  readonly pattern: RegExp;
  decode(escaped: string): string;
}

const LETTERS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' };
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const ANY_ESCAPE = /[%+\\&]|''|""/;
const MOST_LAYERS = 16;

const ESCAPES: readonly Escape[] = [
  // One character of UTF-8 at a time.
  { pattern: /%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f]){1,3}/gi, decode: decodeURIComponent },
  // A form's spaces.
  { pattern: /\+/g, decode: () => ' ' },
  // JSON, `util.inspect`, MySQL and shells.
  {
    pattern: /\\(?:u[\da-f]{4}|x[\da-f]{2}|.)/gi,
    decode: (text) =>
      text.length > 2
        ? String.fromCharCode(Number.parseInt(text.slice(2), 16))
        : (LETTERS[text.charAt(1)] ?? text.charAt(1)),
  },
  // SQL, YAML and CSV.
  { pattern: /''|""/g, decode: (text) => text.charAt(0) },
  // HTML and XML.
  {
    pattern: /&(?:amp|lt|gt|quot|apos|#\d{1,6}|#x[\da-fA-F]{1,5});/g,
    decode: (text) => ENTITIES[text.slice(1, -1)] ?? String.fromCodePoint(Number(`0${text.slice(2, -1)}`)),
  },
];

function undone({ pattern, decode }: Escape, outer: Decoded): Decoded | undefined {
  // After each escape: the position in the decoded text, and how far the outer one is ahead by then.
  const ends: number[] = [];
  const leads: number[] = [];
  const text = outer.text.replace(pattern, (escaped, at: number) => {
    let plain = escaped;
    try {
      plain = decode(escaped);
    } catch {
      // It is not valid UTF-8, and stays as it is.
    }
    const lead = (leads.at(-1) ?? 0) + escaped.length - plain.length;
    ends.push(at + escaped.length - lead);
    leads.push(lead);
    return plain;
  });
  if (ends.length === 0) return undefined;
  return { text, origin: (index) => outer.origin(index + (leads[countUpTo(ends, index) - 1] ?? 0)) };
}

function asItIs(text: string): Decoded {
  return { text, origin: (index) => index };
}

/** The text with every layer of every escape undone. Undefined if it has more layers than are looked into. */
export function undoneWhole(text: string): Decoded | undefined {
  let outer = asItIs(text);
  for (let layer = 0; layer <= MOST_LAYERS; layer++) {
    const inner = ANY_ESCAPE.test(outer.text) ? ESCAPES.reduce((so, each) => undone(each, so) ?? so, outer) : outer;
    if (inner.text === outer.text) return outer;
    outer = inner;
  }
  return undefined;
}

/**
 * The forms of a text in which to look for a secret. A secret may itself look escaped, so the first two layers are
 * undone one at a time. Undefined if the text has more layers than are looked into.
 */
export function decodingsOf(text: string): Decoded[] | undefined {
  const plain = asItIs(text);
  if (!ANY_ESCAPE.test(text)) return [plain];
  const inside = (outer: Decoded): Decoded[] => ESCAPES.flatMap((each) => undone(each, outer) ?? []);
  const once = inside(plain);
  const twice = once.flatMap(inside);
  if (twice.length === 0) return [plain, ...once];
  const whole = undoneWhole(text);
  return whole && [plain, ...once, ...twice, whole];
}

const LONG_WORD = /(?:^|[^\w+/=.~%!$*-])[\w+/=.~%!$*-]{81}/;
const MIDDLE: Escape = { pattern: /(?<=[\w+/=.~%!$*-]{40})[\w+/=.~%!$*-]+(?=[\w+/=.~%!$*-]{40})/g, decode: () => '' };

/**
 * The text without the middles of its long words, if it has any. To stay linear, many rules read only so far, and a
 * long credential would outlast them.
 */
export function shortened(text: string): Decoded | undefined {
  return text.length > 80 && LONG_WORD.test(text) ? undone(MIDDLE, asItIs(text)) : undefined;
}
