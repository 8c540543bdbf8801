import type { ReportFrame } from '../model/report.ts';
import type { FrameOptions } from '../options.ts';
import type { Pen } from '../theme/pen.ts';
import type { View } from './view.ts';

export const FIELDS: NonNullable<FrameOptions['fields']> = ['fn', 'file', 'line', 'column', 'package'];

function shows(field: (typeof FIELDS)[number], { frames: { fields } }: View): boolean {
  return fields ? fields.includes(field) : field !== 'package';
}

/** `file:line:column`, in one piece, so that a terminal can make a link of it. */
export function locationOf(frame: ReportFrame, pen: Pen, view: View): string {
  const file = shows('file', view) ? pen.of('file').span(frame.file ?? '') : '';
  const line = frame.line !== undefined && shows('line', view) ? `:${frame.line}` : '';
  const column = frame.column !== undefined && shows('column', view) ? `:${frame.column}` : '';
  return file + pen.of('position').span((line + column).slice(file ? 0 : 1));
}

/** The function and, if asked for, the package. */
export function nameOf(frame: ReportFrame, pen: Pen, view: View): string {
  const call = `${frame.isAsync ? 'async ' : ''}${frame.isConstructor ? 'new ' : ''}${frame.fn ?? '<anonymous>'}`;
  const name = shows('fn', view) ? pen.of('function').span(call) : '';
  const from = frame.package && shows('package', view) ? pen.of('label').span(`[${frame.package}]`) : '';
  return name && from ? `${name} ${from}` : name || from;
}
