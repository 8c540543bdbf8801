import type { Excerpt } from '../model/report.ts';
import { clip, fits, spaces, widthOf } from '../text/width.ts';
import { locationOf } from './frame.ts';
import { withSyntax } from './syntax.ts';
import type { View } from './view.ts';

const MAX_WIDTH = 120;
const MIN_ROOM = 12;
const TOKEN = /^(?:new [\p{L}\p{N}_$.]+|[\p{L}\p{N}_$#]+)/u;

/** The lines of an excerpt in a frame, with the word at its column underlined. */
export function sourceLines(excerpt: Excerpt | undefined, view: View): string[] {
  const pen = view.pen.of('source');
  if (!excerpt || pen.hidden) return [];
  const { frame, caret } = excerpt;
  const isShown = ({ line, text }: Excerpt['lines'][number]): boolean => text !== '' || line === frame.line;
  const lines = excerpt.lines.slice(excerpt.lines.findIndex(isShown), excerpt.lines.findLastIndex(isShown) + 1);
  const indent = lines.reduce(
    (least, { text }) => (text ? Math.min(least, text.search(/[^ ]/)) : least),
    caret ?? Infinity,
  );

  const digits = `${lines.at(-1)?.line}`.length;
  const pointer = pen.icon('pointer');
  const gutter = (number: string, isActive = false): string => {
    const text = `${isActive ? pointer : spaces(widthOf(pointer))} ${number.padStart(digits)} `;
    return pen.of('gutter', isActive ? 'active' : undefined).span(text);
  };
  const edge = spaces(widthOf(gutter('')));
  const bar = `${pen.of('border').span(pen.icon('bar'))} `;
  const room = Math.max(MIN_ROOM, Math.min(view.width, MAX_WIDTH) - pen.inset - edge.length - widthOf(bar));
  const ellipsis = pen.icon('ellipsis');
  const cut = (text: string, size: number): string =>
    fits(text, size) ? text : clip(text, size - widthOf(ellipsis)) + ellipsis;

  const rows = lines.flatMap(({ line, text }) => {
    if (line !== frame.line)
      return [(gutter(`${line}`) + bar + withSyntax(cut(text.slice(indent), room), pen.of('text'))).trimEnd()];
    let before = text.slice(indent, caret ?? indent);
    const rest = text.slice(caret ?? indent);
    // The window moves right only as far as it must to show the caret and some of what follows it.
    const most = room - Math.min(widthOf(rest), Math.ceil(room / 2));
    if (!fits(before, most)) before = ellipsis + clip(before, most - widthOf(ellipsis), 'end');
    const after = cut(rest, room - widthOf(before));
    const own = gutter(`${line}`, true) + bar + withSyntax(before + after, pen.of('text', 'active'));
    if (caret === undefined || pen.of('caret').hidden) return [own];
    const carets = pen.icon('caret').repeat(widthOf(TOKEN.exec(after)?.[0] ?? '') || 1);
    return [own, edge + bar + spaces(widthOf(before)) + pen.of('caret').span(carets)];
  });
  const top = `${edge}${pen.of('border').span(pen.icon('corner'))} ${locationOf(frame, pen, view)}`;
  return pen.block([top.trimEnd(), ...rows]);
}
