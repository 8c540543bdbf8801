import type { Frame } from '../frame.ts';

const WRITTEN = ['fn', 'line', 'column', 'isAsync', 'isConstructor'] as const;

/** The line for `frame`, which was made from `original`, in the syntax of the original's engine. */
export function writeFrame(frame: Frame, original: Frame): string {
  const { fn, file, line, column, raw } = frame;
  if (raw !== original.raw) return raw;
  if (WRITTEN.every((key) => frame[key] === original[key])) {
    if (file === original.file) return raw;
    // Editing the line keeps what a frame has no field for, such as the origin of an eval.
    if (file !== undefined && original.file !== undefined) {
      const at = raw.lastIndexOf(original.file);
      return raw.slice(0, at) + file + raw.slice(at + original.file.length);
    }
  }
  const text = raw.trimStart();
  const indent = raw.slice(0, raw.length - text.length);
  const location = file && [file, line, line && column].filter((part) => part !== undefined).join(':');
  if (!text.startsWith('at '))
    return `${indent}${frame.isAsync ? 'async*' : ''}${fn ?? ''}@${location ?? '[native code]'}`;
  const name = frame.isConstructor ? `new ${fn ?? '<anonymous>'}` : fn;
  const place = location ?? '<anonymous>';
  return `${indent}at ${frame.isAsync ? 'async ' : ''}${name ? `${name} (${place})` : place}`;
}
