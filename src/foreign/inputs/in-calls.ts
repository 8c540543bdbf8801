// Where a message quotes a command, a URL or an argument.
import { dataInCommand } from './arguments.ts';
import { lastSpan, type Quotation } from './quotation.ts';

/** An address, a name, a phone number, or a number too long to be a count. */
function isPersonal(text: string): boolean {
  return /\w(?:@|%40)[\w-]+\.[a-z]|(?:^|[^\w-]|%2B)\d{9}|\d{3}(?:[ +-]|%20)\d{2,4}(?:[ +-]|%20)\d{3}|[A-Z][a-z]+(?:[ +]|%20)[A-Z][a-z]/.test(
    text.slice(0, 200),
  );
}

export const IN_CALLS: readonly Quotation[] = [
  {
    name: "a failed command's arguments",
    hides: 'Command failed: mail -s "«Your results»" --to=«kim@a.example»',
    leaves: 'Command failed: git push --force origin main',
    fields: ['cmd', 'command', 'spawnargs'],
    pattern: /\bCommand (?:failed|timed out|was \w+)[^:\n]{0,80}: ([^\n]+)/g,
    find(match) {
      const [start, end] = lastSpan(match);
      return { spans: [...dataInCommand(match[1] ?? '', start), [end, end]] };
    },
  },
  {
    name: "a value in a URL's query",
    hides: 'GET /users?email=«kim%40a.example»&page=2',
    leaves: 'GET /users?sort=name&page=2',
    fields: ['url'],
    pattern: /(?<![:/])\/[^\s/?"']{0,200}(\?[^\s#"'<>\\]+)/g,
    find(match) {
      const fields = [...(match[1] ?? '').matchAll(/=([^&]*[^&.,:;)])/g)].filter(([, value = '']) =>
        isPersonal(value.split(',', 1)[0] ?? ''),
      );
      return { spans: fields.map((field) => lastSpan(field, lastSpan(match)[0])) };
    },
  },
  {
    name: 'a number that Node says it received',
    hides: 'The data must be a string. Received type number («4155550100»)',
    leaves: 'The data must be a string. Received type number (404)',
    pattern: /\bReceived type (?:number|bigint) \((\d{6,})/g,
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
