// Finds what to hide in text that is code. The rules for prose would take `authorization: header()` for a raw header.

import { isCredentialKey } from '../keys/credential-names.ts';
import { apply } from '../rules/rule.ts';
import { SHAPE_RULES } from '../rules/shapes.ts';
import { moved, type Span } from '../text/spans.ts';
import { credentialsInText, matchesOfOwnPatterns } from './in-text.ts';

// The text is a fragment. A quote that touches a word on its outer side is an apostrophe, or is met from the wrong end.
const TOKEN =
  /(?<![\w$])(['"])((?:\\.|(?!\1)[^\\\n])*)(?:\1(?![\w$])|$)|`((?:\\.|[^`\\\n])*)`?|:\/\/[^\s'"`]+|[\w$]+(?:-[\w$]+)*|=>|[!=]==?|(?:\?\?|\|\||\+)=?|\\.|\S/gm;
const REST_OF_TEMPLATE = /((?:\\[\s\S]|[^`\\])*)`?/y;
const HOLE = /\$\{[^{}]*\}/g;
// Keeps the work linear. Later ones count as text.
const MAX_HOLES = 20;
const NAME_BEFORE_SIGN = /[:=?|+!](?<=([\w$-]{1,32})['"`]?\]?\s{0,64}.)/g;
const ASSIGNS = /^(?:[:=]|\?\?=?|\|\|=?|\+=)$/;
const OPERATOR = /^[-+?:=|&.]/;

/** Where the code is, in relation to a value that is given to a credential's name. */
class Value {
  /** For each open bracket, whether a string there names something, as in `env['KEY']` and `header('x-token')`. */
  #names: boolean[] | undefined;
  #tokens = ['', '', ''];

  constructor(isInside: boolean) {
    if (isInside) this.#names = [];
  }

  /** Takes the next token, a string without its quotes, and says whether it is a string that must be hidden. */
  hides(token: string, isString: boolean, startsLine: boolean): boolean {
    const [last = '', second = '', third = ''] = this.#tokens;
    const sign = isString ? '' : token;
    this.#tokens = [isString ? `'${token}` : token, last, second];
    if (startsLine && !this.#names?.length && !OPERATOR.test(last) && !OPERATOR.test(sign)) this.#names = undefined;
    const names = this.#names;
    if (isString) {
      const compares = /^[!=]==?$/.test(last) && isCredentialKey(second) && third !== 'typeof';
      return compares || (!!names && !names.at(-1));
    }
    if (!names) {
      if (ASSIGNS.test(sign) && isCredentialKey(last === ']' ? second : last)) this.#names = [];
    } else if (sign === 'function' || (sign === '{' && last === '=>')) this.#names = undefined;
    else if ('([{'.includes(sign)) {
      // `Buffer.from` and `TextEncoder.encode` take the value itself.
      const isCall = sign !== '{' && /^[\w$)\].]/.test(last) && !/^(?:from|encode)$/.test(last);
      names.push(isCall);
    } else if (!names.length) {
      if (',;)]}'.includes(sign)) this.#names = undefined;
    } else if (')]}'.includes(sign)) names.pop();
    // A later argument may be a fallback.
    else if (sign === ',') names[names.length - 1] = false;
    return false;
  }
}

/** The parts of `code` that are credentials. Those that have a shape of their own are found in comments too. */
export function credentialsIn(code: string): Span[] {
  const spans = inStrings(code).concat(matchesOfOwnPatterns(code));
  for (const rule of SHAPE_RULES) apply(rule, code, (found) => spans.push(...found.spans));
  return spans;
}

/** Strings that are given to a credential's name, and what the rules for text find in the others. */
function inStrings(code: string, isValue = false): Span[] {
  if (!/['"`]|:\/\//.test(code) || !(isValue || mayHoldCredential(code))) return [];
  const spans: Span[] = [];
  const value = new Value(isValue);
  const tokens = new RegExp(TOKEN);
  let end = 0;
  for (let found = tokens.exec(code); found; found = tokens.exec(code)) {
    const { 0: token, 2: quoted, 3: template, index } = found;
    let text = quoted ?? template;
    const isHidden = value.hides(text ?? token, text !== undefined, code.slice(end, index).includes('\n'));
    if (isHidden && template !== undefined) {
      REST_OF_TEMPLATE.lastIndex = index + 1;
      text = REST_OF_TEMPLATE.exec(code)?.[1];
      tokens.lastIndex = REST_OF_TEMPLATE.lastIndex;
    }
    end = tokens.lastIndex;
    if (text) for (const span of inString(text, template !== undefined, isHidden)) spans.push(moved(span, index + 1));
    else if (token.startsWith('://')) for (const span of scrubbed(token)) spans.push(moved(span, index));
  }
  return spans;
}

/** Most code is ruled out here, which is much quicker than reading its tokens. */
function mayHoldCredential(code: string): boolean {
  NAME_BEFORE_SIGN.lastIndex = 0;
  for (let found = NAME_BEFORE_SIGN.exec(code); found; found = NAME_BEFORE_SIGN.exec(code)) {
    if (isCredentialKey(found[1])) return true;
  }
  return scrubbed(code).length > 0;
}

function inString(text: string, isTemplate: boolean, isHidden: boolean): Span[] {
  // A string may hold code, such as SQL.
  let spans: Span[] = isHidden ? [[0, text.length]] : scrubbed(text).concat(inStrings(text));
  for (const { 0: hole, index } of isTemplate ? Array.from(text.matchAll(HOLE)).slice(0, MAX_HOLES) : []) {
    const around = spans.flatMap(([start, end]): Span[] => [
      [start, Math.min(end, index)],
      [Math.max(start, index + hole.length), end],
    ]);
    const inside = inStrings(hole.slice(2, -1), isHidden).map((span) => moved(span, index + 2));
    spans = around.filter(([start, end]) => start < end).concat(inside);
  }
  return spans;
}

function scrubbed(text: string): Span[] {
  return credentialsInText(text).map(({ span }) => span);
}
