import { classify, type ParseOptions } from './classify.ts';
import type { Frame } from './frame.ts';
import { isRemote, subjectOf } from './subject.ts';
import { scan } from './syntax/scan.ts';

/**
 * The frames of an error, a fault or the text of a stack, innermost first. A value with no stack has none.
 * Pass the error where you have it: its message shows where the heading ends.
 *
 * @example
 * for (const { fn, file, line, kind } of parseStack(error)) console.log(kind, fn, `${file}:${line}`);
 */
export function parseStack(value: unknown, options?: ParseOptions): Frame[] {
  const { stack, message } = subjectOf(value);
  const { frames } = scan(stack, message);
  for (const frame of frames) classify(frame, options);
  if (isRemote(value)) for (const frame of frames) frame.isRemote = true;
  return frames;
}

/**
 * The innermost frame that is in your own code, if there is one.
 *
 * @example
 * const frame = topAppFrame(error);
 * if (frame) console.log(`${frame.file}:${frame.line}:${frame.column}`);
 */
export function topAppFrame(value: unknown, options?: ParseOptions): Frame | undefined {
  return parseStack(value, options).find((frame) => frame.kind === 'app');
}
