import { err, ok, type Result } from 'neverthrow';
import { Mistake, oneOf, quoted } from '../choice.ts';
import { safeLine } from '../text/safe.ts';
import { builtInTheme, THEME_NAMES } from './built-in.ts';
import { checkIcon, checkSelector } from './check.ts';
import { readDeclaration, readValue, type Variables, variable } from './declaration.ts';
import { INVALID_THEME, type InvalidTheme } from './invalid.ts';
import type { Icon } from './names.ts';
import { Scanner } from './scanner.ts';
import type { Theme, ThemeRule } from './theme.ts';

export const MAX_THEME_SIZE = 262_144;
const MAX_INCLUDES = 64;

export interface ThemeFile {
  /** The same however the file is reached, so that a cycle can be seen. */
  readonly file: string;
  readonly text: string;
}

/** Opens a file that `from` names. It gives undefined for a missing file, and throws a `Mistake` for a bad one. */
export type Open = (name: string, from: string) => ThemeFile | undefined;

interface State {
  readonly open: Open | undefined;
  readonly rules: ThemeRule[];
  readonly icons: { [Name in Icon]?: string };
  readonly variables: Variables;
  /** The files that are being read, outermost first. After a mistake, the last is the one that has it. */
  readonly reading: { readonly file: string; readonly scanner: Scanner }[];
  includes: number;
}

/**
 * Reads the text of a theme. For one that includes files, use `loadTheme` from `faultline/node`.
 * @example
 * const theme = unwrap(parseTheme('frame.package { display: none } code:warn { color: #f80 }'));
 */
export function parseTheme(text: string): Result<Theme, InvalidTheme> {
  return readTheme({ file: '<theme>', text });
}

export function readTheme(root: ThemeFile, open?: Open): Result<Theme, InvalidTheme> {
  const state: State = { open, rules: [], icons: {}, variables: new Map(), reading: [], includes: 0 };
  try {
    if (typeof root.text !== 'string') throw new Mistake('A theme is text. Decode it first, or use loadTheme.');
    if (root.text.length > MAX_THEME_SIZE) throw new Mistake(`A theme has at most ${MAX_THEME_SIZE} characters.`);
    readFile(root, state);
    return ok(Object.freeze({ rules: Object.freeze(state.rules), icons: Object.freeze(state.icons) }));
  } catch (thrown) {
    if (!(thrown instanceof Mistake)) throw thrown;
    const { file = root.file, scanner } = state.reading.at(-1) ?? {};
    const { message, suggestion } = thrown;
    const position = scanner?.position() ?? { line: 1, column: 1 };
    return err(INVALID_THEME({ file, ...position, reason: safeLine(message), ...(suggestion && { suggestion }) }));
  }
}

function readFile({ file, text }: ThemeFile, state: State): void {
  const scanner = new Scanner(text);
  state.reading.push({ file, scanner });
  while (!scanner.atEnd()) {
    const directive = scanner.take(/\$[\w-]*/y);
    if (directive) readDirective(directive, scanner, state);
    else readRule(scanner, state);
    scanner.take(/;/y);
  }
  state.reading.pop();
}

function readRule(scanner: Scanner, { rules, variables }: State): void {
  const selectors: ThemeRule['selector'][] = [];
  do {
    const selector = scanner.expect(/[\w*.:-]+/y, 'a selector or a directive');
    const start = scanner.mark;
    checkSelector(selector, (offset) => {
      scanner.mark = start + offset;
    });
    // It has just been checked.
    selectors.push(selector as ThemeRule['selector']);
  } while (scanner.take(/,/y));

  scanner.expect(/\{/y, '"{" or ","');
  const properties = {};
  while (!scanner.take(/\}/y)) {
    if (scanner.take(/;/y)) continue;
    Object.assign(properties, readDeclaration(scanner, variables));
    scanner.expect(/;|(?=\})/y, '";" or "}"');
  }
  for (const selector of selectors) rules.push(Object.freeze({ selector, ...properties }));
}

function readDirective(written: string, scanner: Scanner, state: State): void {
  const directive = oneOf(written, ['$set', '$icon', '$include', '$source'], 'directive');
  scanner.expect(/\(/y, `"(" after ${directive}`);
  const isFile = directive === '$include' || directive === '$source';
  const name = isFile ? readText(scanner, state.variables) : scanner.expect(/[\w-]+/y, 'a name');
  const start = scanner.mark;
  if (directive === '$icon') checkIcon(name, '');
  if (!isFile) scanner.expect(/,/y, '"," and a value');
  if (directive === '$set') state.variables.set(`%${name}`, readValue(scanner, state.variables));
  if (directive === '$icon') {
    const text = readText(scanner, state.variables);
    state.icons[checkIcon(name, text)] = text;
  }
  scanner.expect(/\)/y, '")"');
  scanner.mark = start;
  if (isFile) include(name, directive === '$source', state);
}

/** A quoted string, or all up to the closing bracket with its variables filled in. */
function readText(scanner: Scanner, variables: Variables): string {
  const { text, isQuoted } = scanner.token(/[^)\r\n]{1,1024}/y) ?? scanner.fail('a value');
  const fill = (name: string): string =>
    variable(name, variables)
      .map((token) => token.text)
      .join(' ');
  return isQuoted ? text : text.replace(/%[\w-]+/g, fill);
}

function include(name: string, optional: boolean, state: State): void {
  if (++state.includes > MAX_INCLUDES) throw new Mistake(`A theme can include at most ${MAX_INCLUDES} files.`);
  const builtIn = THEME_NAMES.find((each) => each === name);
  if (builtIn) {
    const { rules = [], icons } = builtInTheme(builtIn);
    state.rules.push(...rules);
    Object.assign(state.icons, icons);
    return;
  }
  const files = state.reading.map(({ file }) => file);
  const found = state.open?.(name, files.at(-1) ?? '');
  if (found && files.includes(found.file)) {
    const cycle = [...files.slice(files.indexOf(found.file)), found.file].join(' -> ');
    throw new Mistake(`These files include each other in a cycle: ${cycle}. Remove one of the includes.`);
  }
  if (found) readFile(found, state);
  else if (!optional) {
    const fix = state.open ? 'Correct the path, or use $source if it is optional.' : 'Only loadTheme reads files.';
    throw new Mistake(`The file ${quoted(name)} was not found. ${fix}`);
  }
}
