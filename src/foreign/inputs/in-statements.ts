// Where the messages of databases and query builders quote the user's data.

import type { Quotation } from './quotation.ts';

// A value follows an operator or a keyword. In "for key 'users.email'" and "doesn't", a quote does not.
const LITERAL =
  /(?:[=(,<>|[]|\b(?:i?like|regexp|and|or|then|else|when|between|select|by|to|password)\b)\s{0,20}(?:[NEX]?'((?:[^'\\]|\\[\s\S]?|''|'(?![\s,);:|\]]|$))*)|(-?\d{4,}(?:\.\d+)?)(?![\w.-]))/gi;

/** The strings and the longer numbers from the start of a statement to the end of the text. */
function literalsFrom({ input, index }: RegExpExecArray): { spans: [number, number][] } {
  const spans: [number, number][] = [];
  LITERAL.lastIndex = index;
  for (let found = LITERAL.exec(input); found; found = LITERAL.exec(input)) {
    const end = LITERAL.lastIndex;
    const value = found[1] ?? found[2];
    if (value) spans.push([end - value.length, end]);
  }
  // An empty span ends the search, which has been done once for all the statements that follow.
  return { spans: [...spans, [input.length, input.length]] };
}

export const IN_STATEMENTS: readonly Quotation[] = [
  {
    name: 'the values below a failed query',
    hides: 'Failed query: insert into users values ($1, $2)\nparams: «kim,swordfish»',
    leaves: 'Invalid params: id is missing',
    fields: ['params', 'parameters', 'bindings'],
    pattern: /\n(?:params|parameters|bindings): ([\s\S]+)/gi,
  },
  {
    name: 'the literals of a statement',
    hides: "insert into users values ('«kim»', «20481»), (7, '«o''neil»') - Unknown column 'nam'",
    leaves: "Please select a colour from 'red', 'green'",
    pattern:
      /\b(?:(?:insert|replace|merge)(?: \w+){0,2} into\s+\S{1,200}\s*(?:\(|values|set |select|using)|update\s+\S{1,200}\s+set\s|from\s+[^\s']{1,200}(?:\s+(?:as\s+)?[\w"`]{1,60})?\s+(?:where|join|left|inner)\s|(?:create|alter) (?:user|role) )|^\s*(?:select\s+(?:['\d]|[\w.]+\()|call\s+[\w.`"]+\()/gi,
    find: literalsFrom,
  },
  {
    name: "the key or the row in Postgres's detail",
    hides: 'Key (token)=(«swordfish») already exists.',
    leaves: 'Key (token) is too long',
    pattern:
      /(?:\bKey \([^=\n]{1,300}\)=|\bFailing row contains (?:\([^)\n]{1,300}\) = )?|duplicate key value is )\(([\s\S]*?)(?=\)(?: already exists| is not present| is still referenced| is duplicated|\.?$|\.\n)|$)/g,
  },
  {
    name: 'a value that Postgres could not read',
    hides: 'invalid input syntax for type uuid: "«swordfish»"',
    leaves: 'relation "users" does not exist',
    pattern:
      /(?:invalid input (?:syntax|value) for [^:\n]{1,100}: "|(?:malformed \w+ literal|value out of range): "|\bparameter \$\d+ = '|JSON data, line \d+: )(.+?)(?=["']?$)/gm,
  },
  {
    name: 'a value that MySQL refused',
    hides: "Duplicate entry '«swordfish»' for key 'users.token'",
    leaves: "Unknown column 'nam' in 'field list'",
    pattern:
      /(?:Duplicate entry|[Ii]ncorrect \w+ value:|syntax to use near) '([\s\S]*?)(?=' (?:for key|for column|at line)|'$|$)/g,
  },
  {
    name: "MongoDB's duplicate key",
    hides: 'E11000 duplicate key error index: token_1 dup key: { token: «"swordfish"» }',
    leaves: 'E11000 duplicate key error index: token_1',
    pattern: /dup key: \{ [^:\n]{0,200}: (.+?)(?= \}$|$)/gm,
  },
];
