import { keysOf, Mistake, oneOf } from '../choice.ts';
import { CHECKS, checkProperty } from './check.ts';
import type { Scanner, Token } from './scanner.ts';
import type { Properties } from './theme.ts';

export type Variables = Map<string, readonly Token[]>;

// A word ends where a comment starts.
const WORD = /(?:[^\s;:,(){}"'/]|\/(?!\/)){1,256}/y;
const MAX_WORDS = 4;
const SIDES = ['marginTop', 'marginRight', 'marginBottom', 'marginLeft'] as const;

export function variable(name: string, variables: Variables): readonly Token[] {
  if (variables.size === 0) throw new Mistake(`${name} is not set. Put $set(${name.slice(1)}, value) before it.`);
  return variables.get(name) ?? variables.get(oneOf(name, [...variables.keys()], 'variable')) ?? [];
}

/** Reads words and strings, with each `%name` replaced by its own. */
export function readValue(scanner: Scanner, variables: Variables): Token[] {
  const tokens: Token[] = [];
  for (let token = scanner.token(WORD); token; token = scanner.token(WORD)) {
    const { text, isQuoted, at } = token;
    tokens.push(
      ...(!isQuoted && text[0] === '%' ? variable(text, variables).map((each) => ({ ...each, at })) : [token]),
    );
    if (tokens.length > MAX_WORDS + 1) throw new Mistake(`A value has at most ${MAX_WORDS} words. Is a ";" missing?`);
  }
  return tokens.length > 0 ? tokens : scanner.fail('a value');
}

/** Reads `property: value`, as the members of a rule. */
export function readDeclaration(scanner: Scanner, variables: Variables): Properties {
  const keys = new Map(keysOf(CHECKS).map((key) => [key.replace(/[A-Z]/, '-$&').toLowerCase(), key]));
  const name = checkProperty(scanner.expect(/[\w-]+/y, 'a property or "}"'), [...keys.keys(), 'margin']);
  scanner.expect(/:/y, `":" after ${name}`);
  const tokens = readValue(scanner, variables);
  const refuse = (token: Token | undefined, reason: string): never => {
    scanner.mark = token?.at ?? scanner.mark;
    throw new Mistake(reason);
  };
  if (scanner.take(/:/y)) refuse(tokens.at(-1), 'A ";" is missing before this property.');

  const key = keys.get(name);
  const most = key && key !== 'style' ? 1 : MAX_WORDS;
  if (tokens.length > most)
    refuse(tokens[most], `${name} takes ${most === 1 ? 'one value' : `at most ${most} values`}.`);
  const values = tokens.map((token) => {
    scanner.mark = token.at;
    const value = meaning(token, key ?? 'marginTop');
    CHECKS[key ?? 'marginTop'](value);
    return value;
  });
  if (key) return { [key]: key === 'style' ? Object.freeze(values.flat()) : values[0] };
  // As in CSS: a side that is left out is the same as the one opposite.
  return Object.fromEntries(SIDES.map((side, at) => [side, values[at] ?? values[at - 2] ?? values[0]]));
}

function meaning({ text, isQuoted }: Token, key: keyof Properties): unknown {
  if (key === 'style') return text === 'none' ? [] : [text];
  if (isQuoted) return text;
  if (key === 'bullet') return text === 'none' ? '' : text;
  if (!/^(?:pad|margin)/.test(key)) return text;
  // In a list, a word that is no number cannot pass for a quoted string, and still prints as it was written.
  return /^\d+$/.test(text) ? Number(text) : [text];
}
