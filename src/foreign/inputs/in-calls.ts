// Where a message quotes a command, a URL or an argument.
import { REDACTED } from '../../fault/secret.ts';
import { lastSpan, type Quotation, type Span } from './quotation.ts';
import { isSetting } from './words.ts';

const ARGUMENT = /(--?[\w-]{1,60}=)?(?:"((?:\\.|[^"\\])*)"?|'([^']*)'?|(\S+))/g;

/** A URL or a login's host stays, since it says which call it was. A query has a rule of its own. */
export function isUsersArgument(argument: string, program: string): boolean {
  const isPlace =
    /^[a-z+]+:\/\/\S*$|^[\w.-]+@[\w.-]+:\S*$/.test(argument) ||
    (/\b(?:ssh|sftp)\b/.test(program) && /^\S+@\S+$/.test(argument));
  return !isPlace && !isSetting(argument) && !argument.includes(REDACTED);
}

/** The arguments of a command that are the user's data. The program, its subcommands and its flags are its outline. */
export function usersArgumentsIn(command: string, offset = 0): Span[] {
  const [program, ...words] = command.matchAll(ARGUMENT);
  return words.flatMap(({ 1: flag = '', 2: double, 3: single, 4: bare, index }): Span[] => {
    const text = double ?? single ?? bare ?? '';
    const start = offset + index + flag.length + (bare === undefined ? 1 : 0);
    return isUsersArgument(text, program?.[0].slice(-100) ?? '') ? [[start, start + text.length]] : [];
  });
}

/** An address, a name, a date, or a number too long to be a count. */
function isPersonal(text: string): boolean {
  return /\w(?:@|%40)[\w-]+\.[a-z]|\d{9}|\d{3}(?:[ +-]|%20)\d{2,4}(?:[ +-]|%20)\d{3}|[A-Z][a-z]+(?:[ +]|%20)[A-Z][a-z]/.test(
    text.slice(0, 200),
  );
}

export const IN_CALLS: readonly Quotation[] = [
  {
    name: "a failed command's arguments",
    hides: 'Command failed: mail -s "«Your results»" --to=«kim@a.example»',
    leaves: 'Command failed: git push --force origin main',
    pattern: /\bCommand (?:failed|timed out|was \w+)[^:\n]{0,80}: ([^\n]+)/g,
    find(match) {
      const [start, end] = lastSpan(match);
      return { spans: [...usersArgumentsIn(match[1] ?? '', start), [end, end]] };
    },
  },
  {
    name: "a value in a URL's query",
    hides: 'GET /users?email=«kim%40a.example»&page=2',
    leaves: 'GET /users?sort=name&page=2',
    pattern: /(?<![:/])\/[^\s/?"']{0,200}(\?[^\s#"'<>\\]+)/g,
    find(match) {
      const fields = [...(match[1] ?? '').matchAll(/=([^&]*[^&.,:;)])/g)].filter(([, value = '']) => isPersonal(value));
      return { spans: fields.map((field) => lastSpan(field, lastSpan(match)[0])) };
    },
  },
  {
    name: 'a value that a check says it received',
    hides: "The size must be a number. Received type string ('«kim@a.example»')",
    leaves: "The size must be a number. Received type string ('large')",
    pattern:
      /\b(?:[Rr]eceived(?: type \w+)?|but got|\(was|value(?: is| was)?):? \(?`?(["'])((?:(?!\1)[^\n]){4,1000})(?=\1)/g,
    find: (match) => isPersonal(match[2] ?? '') && { spans: [lastSpan(match)] },
  },
];
