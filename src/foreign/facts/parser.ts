import { type Fields, fieldsOf } from '../../fault/fields.ts';
import { read } from '../../fault/inspect.ts';
import { type FactReader, isBetween } from './fact.ts';

const PARSER = /Syntax|Pars(?:e|ing)|YAML|TOML|XML|GraphQL/i;
const MAX_PLACE = 9_999_999;
// Where V8 and Firefox quote the JSON, their message ends in other words.
const IN_JSON = /JSON at position \d+ \(line (\d+) column \d+\)$|at line (\d+) column \d+ of the JSON data$/;

/** A number under `line` is a place in a text only if a column comes with it. */
function lineAt(place: unknown): number | undefined {
  const { line, lineNumber, column, columnNumber, col } = fieldsOf(place);
  const found = line ?? lineNumber;
  return isBetween(found, 0, MAX_PLACE) && isBetween(column ?? columnNumber ?? col, 0, MAX_PLACE) ? found : undefined;
}

function lineOf(error: Fields): number | undefined {
  const { message, mark, loc, linePos, locations } = error;
  const said = typeof message === 'string' && IN_JSON.exec(message.slice(-100));
  if (said) return Number(said[1] ?? said[2]);
  // js-yaml counts from 0.
  const marked = lineAt(mark);
  if (marked !== undefined) return marked + 1;
  return lineAt(loc) ?? lineAt(read(linePos, 0)) ?? lineAt(read(locations, 0)) ?? lineAt(error);
}

/** The line at which a parser gave up. */
export const parserFacts: FactReader = (error, name) => {
  const isCsv = name === 'CsvError' && typeof error.records === 'number';
  const line = isCsv ? error.lines : PARSER.test(name) && lineOf(error);
  if (isBetween(line, 1, MAX_PLACE)) return { line };
  // Before Node 22, V8 gives no line.
  const position = name === 'SyntaxError' && / JSON at position (\d{1,7})$/.exec(`${error.message}`.slice(-100))?.[1];
  return position ? { position: Number(position) } : undefined;
};
