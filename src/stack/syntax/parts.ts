import type { Draft } from '../frame.ts';

const ROOT = /\.{0,2}[\\/]|[a-z][\w+.-]{0,31}:[\\/]|(?:node|blob|data|ext|bun):|address at |\[native code\]/iy;
const NO_FILE = /^(?:|<anonymous>|<\?>|native|native code|\[native code\]|\[wasm code\]|unknown|unknown location)$/;
const COLON = 58;
const ZERO = 48;

export function emptyFrame(raw: string): Draft {
  return { kind: 'runtime', isAsync: false, isConstructor: false, raw };
}

/** Whether a path or URL starts at `index`. Names and paths share every other character, so this tells them apart. */
export function isRooted(text: string, index: number): boolean {
  ROOT.lastIndex = index;
  return ROOT.test(text);
}

/** The index of the first `mark` that a path or URL follows, or -1. */
export function markBeforeRoot(text: string, mark: string): number {
  let index = text.indexOf(mark);
  while (index >= 0 && !isRooted(text, index + mark.length)) index = text.indexOf(mark, index + 1);
  return index;
}

/** Notes a leading `async`, and returns the rest. */
export function readAsync(frame: Draft, text: string): string {
  if (!text.startsWith('async ')) return text;
  frame.isAsync = true;
  return text.slice(6);
}

export function readName(frame: Draft, text: string): void {
  let name = readAsync(frame, text);
  if (name.startsWith('new ')) {
    frame.isConstructor = true;
    name = name.slice(4);
  }
  if (name !== '' && name !== '<anonymous>') frame.fn = name;
}

/** Reads `file`, `file:line`, `file:line:column` or `file:wasm-function[0]:0x21`. False if it is none of them. */
export function readLocation(frame: Draft, text: string): boolean {
  const last = colonBeforeNumber(text, text.length);
  if (last < 0) {
    const wasm = text.indexOf(':wasm-function[');
    const file = wasm < 0 ? text : text.slice(0, wasm);
    if (NO_FILE.test(file)) return true;
    frame.file = file;
    return wasm >= 0 || isRooted(file, 0);
  }
  const first = colonBeforeNumber(text, last);
  const end = first < 0 ? last : first;
  if (end === 0) return true;
  frame.file = text.slice(0, end);
  frame.line = numberIn(text, end + 1, first < 0 ? text.length : last);
  if (first >= 0) frame.column = numberIn(text, last + 1, text.length);
  return true;
}

/** Reads the position inside evaluated code from the end of `text`. */
export function readEvalPosition(frame: Draft, text: string): void {
  const inner = emptyFrame(text);
  readLocation(inner, text);
  const { line, column } = inner;
  if (line !== undefined) frame.evalPosition = column === undefined ? { line } : { line, column };
}

function colonBeforeNumber(text: string, end: number): number {
  // Fifteen digits always make a safe integer.
  const stop = Math.max(0, end - 16);
  for (let index = end - 1; index >= stop; index--) {
    const code = text.charCodeAt(index);
    if (code < ZERO || code > ZERO + 9) return code === COLON && index < end - 1 ? index : -1;
  }
  return -1;
}

function numberIn(text: string, start: number, end: number): number {
  let value = 0;
  for (let index = start; index < end; index++) value = value * 10 + (text.charCodeAt(index) - ZERO);
  return value;
}
