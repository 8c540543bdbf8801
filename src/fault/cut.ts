// The marker that says what was left out at a limit.

export function cutMarker(what: string): string {
  return `[cut: ${what}]`;
}

/** The start of a text, without half of a surrogate pair at its end. */
export function startOf(text: string, length: number): string {
  return text.length > length ? text.slice(0, length).replace(/[\ud800-\udbff]$/, '') : text;
}

/** The start of a text that is not redacted yet. It ends on a whole word, since half a secret would not be recognised. */
export function firstWords(text: string, length: number): string {
  if (text.length <= length) return text;
  const space = text.lastIndexOf(' ', length);
  return startOf(text, space > 0 ? space : length);
}

/** A text that may have been cut before: what is left of it, and how many characters are gone. */
export function uncut(text: string): [kept: string, gone: number] {
  const marker = /\[cut: (\d+) more characters\]$/.exec(text.slice(-50));
  return marker ? [text.slice(0, -marker[0].length), Number(marker[1])] : [text, 0];
}

/** At most `length` characters of a text, and a marker that counts the rest. */
export function cutText(text: string, length: number): string {
  if (text.length <= length) return text;
  const [whole, gone] = uncut(text);
  const kept = startOf(whole, Math.floor(length));
  return kept + cutMarker(`${whole.length - kept.length + gone} more characters`);
}

/** A stack whose heading and frames are cut apart, so that a long message leaves room for the frames. */
export function cutStack(stack: string, heading: number, frames: number): string {
  if (stack.length <= heading) return stack;
  const start = stack.indexOf('\n    at ');
  return start < 0
    ? cutText(stack, frames)
    : cutText(stack.slice(0, start), heading) + cutText(stack.slice(start), frames);
}

/** How many items are gone from a collection, if its last one is the marker of an earlier cut. */
export function itemsGone(last: unknown): number {
  return typeof last === 'string' ? Number(/^\[cut: (\d+) more items\]$/.exec(last)?.[1] ?? 0) : 0;
}
