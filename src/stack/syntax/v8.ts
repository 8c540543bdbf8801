import type { Draft } from '../frame.ts';
import { emptyFrame, isRooted, markBeforeRoot, readAsync, readEvalPosition, readLocation, readName } from './parts.ts';

const TIME_OF_DAY = /^[\d T/-]+$/;
const PROMISE_INDEX = /^index \d+$/;

/** Reads `at name (location)` or `at location`, as V8, Bun and Hermes write them. */
export function readV8(raw: string): Draft | undefined {
  const line = raw.trim();
  if (!line.startsWith('at ')) return undefined;
  const text = line.slice(3);
  const frame = emptyFrame(raw);
  const open = text.endsWith(')') ? openingOf(text) : -1;
  const located = open < 0 ? readBare(frame, text) : readCall(frame, text, open);
  // Prose can start with "at" too. Engines indent, so a line with no position has to be indented.
  return located && (frame.line !== undefined || !raw.startsWith('at') || text.endsWith('(native)'))
    ? frame
    : undefined;
}

function readBare(frame: Draft, text: string): boolean {
  const rest = readAsync(frame, text);
  if (readLocation(frame, rest)) return frame.file === undefined || !TIME_OF_DAY.test(frame.file);
  delete frame.file;
  readName(frame, rest);
  return !frame.fn?.includes(' ');
}

function readCall(frame: Draft, text: string, open: number): boolean {
  readName(frame, text.slice(0, text[open - 1] === ' ' ? open - 1 : open));
  const location = readAsync(frame, text.slice(open + 1, -1));
  if (location.startsWith('eval at ')) return readEval(frame, location);
  if (readLocation(frame, location.startsWith('address at ') ? location.slice(11) : location)) return true;
  if (!PROMISE_INDEX.test(location)) return !location.includes(' ');
  delete frame.file;
  return true;
}

/** Reads `eval at f (eval at g (file:1:2)), <anonymous>:3:4`, where the innermost brackets hold the real file. */
function readEval(frame: Draft, location: string): true {
  const comma = location.endsWith(')') ? -1 : location.lastIndexOf(', ');
  if (comma >= 0) readEvalPosition(frame, location.slice(comma + 2));
  const levels = (comma < 0 ? location : location.slice(0, comma)).split('(eval at ');
  const innermost = levels.at(-1) ?? '';
  const origin = innermost.slice(0, innermost.length - levels.length + 1);
  const open = origin.endsWith(')') ? openingOf(origin) : -1;
  if (open >= 0) readLocation(frame, origin.slice(open + 1, -1));
  return true;
}

/** The bracket that opens the location. Both the name and the path may hold brackets, balanced or not. */
function openingOf(text: string): number {
  const first = text.indexOf('(');
  if (first < 0 || text.indexOf('(', first + 1) < 0) return first;
  const evaluated = text.indexOf('(eval at ');
  if (evaluated >= 0) return evaluated;
  const balanced = balancedOpening(text);
  if (text[balanced - 1] === ' ' && isRooted(text, balanced + 1)) return balanced;
  const rooted = markBeforeRoot(text, ' (');
  if (rooted >= 0) return rooted + 1;
  return balanced < 0 ? first : balanced;
}

function balancedOpening(text: string): number {
  let depth = 0;
  for (let index = text.length - 1; index >= 0; index--) {
    if (text[index] === ')') depth++;
    else if (text[index] === '(' && --depth === 0) return index;
  }
  return -1;
}
