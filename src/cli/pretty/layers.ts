// What a log line is made of. Each tool that passes a line on puts text before it, or an entry of its own around it.

import { type Fields, hasFields } from '../../fault/fields.ts';
import { safely } from '../../fault/inspect.ts';
import { type Failure, takeFailures } from './failures.ts';

/** A JSON object, less the failures that were in it, and the text on each side. */
export interface Layer {
  readonly before: string;
  readonly entry: Fields;
  readonly after: string;
}

export interface Line {
  /** The outermost first. */
  readonly layers: readonly Layer[];
  readonly failures: readonly Failure[];
}

const MAX_LAYERS = 4;
const MAX_STARTS = 5;
// After a space, but not where JSON would have a value: a part of a line that was cut off must not pass for an entry.
const LATER_OBJECT = /(?<=\s)(?<!(?:":|[,[])\s)\{\s*"/g;

/** Most lines are ruled out here, which is much quicker than parsing them. Quotes are escaped in an inner layer. */
export function mayHoldFailure(text: string): boolean {
  if (/stack_?trace\\*"|"errorType\\*"/i.test(text)) return true;
  return /[".]message\\*"/.test(text) && /"(?:stack|code|err|error|exception)[\\".]/.test(text);
}

/** An id of many digits would be rounded, so it is read as text. */
function parse(text: string): unknown {
  const entry: unknown = JSON.parse(text);
  if (!/[:,[] ?-?\d{16}/.test(text)) return entry;
  const exact = (token: string): string =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
  return JSON.parse(text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g, exact));
}

/** The object that ends a line. The text before it may quote JSON, as a logger's message can. */
function layerOf(text: string): Layer | undefined {
  const end = text.lastIndexOf('}') + 1;
  const first = text.search(/\{\s*"/);
  if (first < 0 || text.slice(0, first).trim() === '[') return undefined;
  const starts = [first];
  for (const { index } of text.matchAll(LATER_OBJECT)) {
    if (index > first) starts.push(index);
    if (starts.length === MAX_STARTS) break;
  }
  for (const start of starts) {
    const entry = safely(() => parse(text.slice(start, end)));
    if (hasFields(entry)) return { before: text.slice(0, start), entry, after: text.slice(end).trimEnd() };
  }
  return undefined;
}

/** Undefined for a line that holds no fault or error. */
export function readLine(text: string, depth = 1): Line | undefined {
  const layer = mayHoldFailure(text) ? layerOf(text) : undefined;
  if (!layer) return undefined;
  const failures = takeFailures(layer.entry);
  if (failures.length > 0) return { layers: [layer], failures };
  // Docker has the program's line under `log`, CloudWatch under `message` and journald under `MESSAGE`.
  for (const [key, value] of depth < MAX_LAYERS ? Object.entries(layer.entry) : []) {
    const inner = typeof value === 'string' ? readLine(value, depth + 1) : undefined;
    if (!inner) continue;
    delete layer.entry[key];
    return { layers: [layer, ...inner.layers], failures: inner.failures };
  }
  return undefined;
}
