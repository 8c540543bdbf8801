// Which arguments of a command are the user's data. The program, its subcommands and its flags are its outline.
import { REDACTED } from '../../fault/secret.ts';
import type { Span } from './quotation.ts';
import { isSetting } from './words.ts';

const WORD = /(?:"(?:\\.|[^"\\])*"?|'[^']*'?|\\.?|[^\s"'\\])+/g;
const INTERPRETER = /(?:^|[\\/"'])(?:(?:ba|da|z|pw)?sh|node|deno|bun|python[\d.]*|ruby|perl|php)(?:\.exe)?["']?$/;
const SCRIPT_FLAG = /^(?:-\w?[ce]|-p|--eval|eval)$/;
// A script is the programmer's, and has the words of its own errors in it. Only these parts of it are taken for data: an
// address, a long number, and a long word of letters and digits.
const IN_SCRIPT =
  /(?<![\w.%+-])(?:[\w.%+-]{1,100}@[\w-]+\.[\w.-]*\w|\d[\d-]{8,}|(?=[a-z]{0,40}\d)(?=\d{0,40}[a-z])[a-z\d]{12,})/gi;

interface Word {
  readonly text: string;
  readonly start: number;
  /** Whether it is known to end where its argument does. Node writes a command without any quotes. */
  readonly isWhole: boolean;
}

/** A URL or a login's host says which call it was. A URL's query has a rule of its own. */
function isPlace(text: string, program: string): boolean {
  return (
    /^[a-z+]+:\/\/\S*$|^[\w.-]+@[\w.-]+:\S*$/.test(text) ||
    (/\b(?:ssh|sftp)$/.test(program) && /^[^\s@]+@[^\s@]+$/.test(text))
  );
}

function dataIn({ text, start }: Word, program: string): Span[] {
  const flag = /^--?[\w-]{1,60}=/.exec(text)?.[0].length ?? 0;
  // Quotes stay only as a pair, or the rest of the line would look quoted.
  const quotes = Number(/^(["'`]).*\1$/s.test(text.slice(flag)));
  const [from, to] = [flag + quotes, text.length - quotes];
  const value = text.slice(from, to);
  return isSetting(value.replace(/^--?[\w-]{1,60}=|^[({[]|[)}\]]$/g, '')) ||
    isPlace(value, program) ||
    value.includes(REDACTED)
    ? []
    : [[start + from, start + to]];
}

const isCapitalised = (word: Word | undefined): boolean => /^[A-Z][a-z]+(?:-[A-Z][a-z]+)?$/.test(word?.text ?? '');

/** A program also follows a variable or an operator. One capitalised word is a branch or a target, unless a flag says whose it is. */
function isOutline(words: readonly Word[], index: number, program: string): boolean {
  const [before, word, after] = [words[index - 1], words[index], words[index + 1]];
  const previous = before?.text ?? program;
  if (/^(?:&&|\|\|?|[A-Z_]+=.*)$|;$/.test(previous) && /^[A-Za-z][\w.+-]{0,15}$/.test(word?.text ?? '')) return true;
  const isAlone =
    !isCapitalised(before) && !isCapitalised(after) && !/^-[\w-]{0,30}(?:name|user|author)$|^--?to$/i.test(previous);
  return isAlone && /^[A-Z][a-z]+$/.test(word?.text ?? '');
}

function dataAmong(words: readonly Word[], program: string): Span[] {
  const flag = INTERPRETER.test(program) ? words.findIndex(({ text }) => SCRIPT_FLAG.test(text)) : -1;
  // A line that writes to stderr is a script by itself.
  const isAllScript = flag < 0 && words.some(({ text }) => /^1?>&2/.test(text));
  const isScript = (index: number): boolean =>
    isAllScript || (flag >= 0 && index > flag && (index === flag + 1 || !words[flag + 1]?.isWhole));
  return words.flatMap((word, index) =>
    isScript(index)
      ? Array.from(
          word.text.matchAll(IN_SCRIPT),
          ({ 0: data, index: at }): Span => [word.start + at, word.start + at + data.length],
        )
      : isOutline(words, index, program)
        ? []
        : dataIn(word, program),
  );
}

/** For a command as one text, which starts at `offset` in another. */
export function dataInCommand(command: string, offset = 0): Span[] {
  const [program, ...words] = Array.from(command.matchAll(WORD), ({ 0: text, index }) => ({
    text,
    start: offset + index,
    isWhole: /^["']/.test(text),
  }));
  return dataAmong(words, program?.text.slice(-100) ?? '');
}

/** For a command's arguments as a list. */
export function dataInArguments(list: readonly string[], program: string): string[] {
  let end = 0;
  const words = list.map((text) => {
    end += text.length;
    return { text, start: end - text.length, isWhole: true };
  });
  const all = list.join('');
  return dataAmong(words, program).map((span) => all.slice(...span));
}
