// Where a value that starts at some position ends.
import { matchAt, type Span } from '../text/spans.ts';

export interface Value {
  readonly text: string;
  readonly span: Span;
  readonly isQuoted: boolean;
  /** The position after it, and after its closing quote. */
  readonly next: number;
}

/** No remark has a word or a quotation this long. Rules hide such a value unseen, and so never read it twice. */
export const LONG = 160;

// A quote may be escaped, as in JSON inside JSON, or encoded. Python, SQL and Rust put letters in front of it.
const OPENING = /(?:[bNEu]|Some\()?(\\{0,7}["'`]|%2[27]|&quot;|[“‘])/y;
// Inside a password, a sign that would otherwise end the value has letters after it, and they are no next name.
const BARE =
  /(?:[^\s&;,"'`<\\\p{Cc}]|[&;,](?=[^\s"'`&;])(?![\w.%[\] -]{1,40}[=:])|["'`](?=\w)|<(?!\/)|\\(?![nrt"'\\]))+/uy;

function closingQuote(text: string, start: number, quote: string): number {
  const closing = { '“': '”', '‘': '’' }[quote] ?? quote;
  const isEscaped = quote.startsWith('\\');
  for (let at = start; at < text.length; at++) {
    if (text[at] === '\n') return at;
    if (text.startsWith(closing, at)) {
      // SQL and YAML double a quote to escape it.
      if (closing !== "'" || text[at + 1] !== "'") return at;
      at++;
    } else if (text[at] === '\\') {
      at++;
      // One level down, an escaped backslash escapes what follows it in turn.
      if (isEscaped && text[at] === '\\') at += text[at + 1] === '\\' ? 2 : 1;
    }
  }
  return text.length;
}

/** The value in quotes at a position. If they are not closed, it runs to the end of the line. */
export function quotedAt(text: string, index: number): Value | undefined {
  const [opening, quote] = matchAt(OPENING, text, index) ?? [];
  if (!opening || !quote) return undefined;
  const start = index + opening.length;
  const end = closingQuote(text, start, quote);
  return { text: text.slice(start, end), span: [start, end], isQuoted: true, next: end + quote.length };
}

/** The value that a sticky pattern matches, less the punctuation of the sentence or the brackets around it. */
export function bareAt(text: string, start: number, pattern: RegExp = BARE): Value | undefined {
  const [whole] = matchAt(pattern, text, start) ?? [];
  if (!whole) return undefined;
  const punctuation = /[.,:)\]}>]{1,8}$/.exec(whole.slice(-8))?.[0].length ?? 0;
  const end = start + whole.length - punctuation;
  return { text: text.slice(start, end), span: [start, end], isQuoted: false, next: end };
}

export function valueAt(text: string, index: number): Value | undefined {
  return quotedAt(text, index) ?? bareAt(text, index);
}

/** The values in the list or object that opens at a position: its strings, but for its keys. */
export function valuesInBrackets(text: string, index: number): Value[] {
  const values: Value[] = [];
  let depth = 0;
  // Past this much with no string, it is not data.
  for (let at = index, limit = at + LONG; at < Math.min(limit, text.length); at++) {
    const character = text.charAt(at);
    if ('[{('.includes(character)) depth++;
    else if (']})'.includes(character) && --depth === 0) break;
    const value = `"'\\`.includes(character) && quotedAt(text, at);
    if (!value) continue;
    at = value.next - 1;
    if (text[value.next] === ':') continue;
    values.push(value);
    limit = at + LONG;
  }
  return values;
}
