import type { Draft } from '../../stack/frame.ts';
import { scan } from '../../stack/syntax/scan.ts';

// Where a script does not compile, Node puts the place, the line and a caret above the heading.
const SYNTAX_ERROR = /^(.{1,4096}):(\d{1,9})\n.*\n([ \t]*)\^*\n+SyntaxError: ([\s\S]*)/;
const HEADING = /^(?:Uncaught )?\S+(?: \[\w+\])?:(?: |$)|^\w*Error$/;

/** A stack, less what the report says in its headline. */
export interface StackParts {
  /** The lines above the first frame that are not the name and the message. */
  readonly above: string;
  readonly frames: Draft[];
  /** Each run of lines that are no frames, and the index of the frame that follows it. */
  readonly breaks: readonly { readonly text: string; readonly index: number }[];
  readonly heading: string;
}

/** `messages` show where the stack's heading ends. */
export function partsOf(stack: string, messages: readonly [string, ...string[]]): StackParts {
  const { heading, frames, body } = scan(stack, ...messages);
  const place = placeOfSyntaxError(heading, messages[0]);
  if (place) frames.unshift(place);

  const breaks: { text: string; index: number }[] = [];
  let index = place ? 1 : 0;
  for (const item of body.length > frames.length - index ? body : []) {
    const last = breaks.at(-1);
    if (typeof item !== 'string') index++;
    else if (last?.index === index) last.text += `\n${item}`;
    else if (item.trim()) breaks.push({ text: item, index });
  }

  return { above: place ? '' : unsaid(heading, messages, frames.length > 0), frames, breaks, heading };
}

/** Whether the heading is that of `message`. If not, the first frames may be lines of an earlier message. */
export function isHeadedBy(message: string, { heading, frames }: StackParts): boolean {
  return message.includes(afterName(heading.split('\n', 1)[0] ?? '') ?? '') && !message.includes(frames[0]?.raw ?? '');
}

function afterName(line: string): string | undefined {
  const colon = line.indexOf(': ');
  return colon < 0 ? undefined : line.slice(colon + 2);
}

function unsaid(heading: string, messages: readonly string[], hasFrames: boolean): string {
  if (hasFrames && !heading.includes('\n')) return '';
  const said = new Set(messages.flatMap((message) => message.split('\n').map((line) => line.trim())));
  const isSaid = (line: string, index: number): boolean =>
    !line.trim() ||
    (index === 0 && HEADING.test(line)) ||
    said.has(line.trim()) ||
    said.has((afterName(line) ?? line).trim());
  const lines = heading.split('\n');
  const start = lines.findIndex((line, index) => !isSaid(line, index));
  return start < 0 ? '' : lines.slice(start).join('\n');
}

function placeOfSyntaxError(heading: string, message: string): Draft | undefined {
  const found = heading.includes('\n') ? SYNTAX_ERROR.exec(heading) : null;
  // With the whole message below them, those lines are Node's, and no part of it.
  if (!found || found[4]?.trimEnd() !== message.trimEnd()) return undefined;
  const [, file = '', line, indent = ''] = found;
  const position = { file, line: Number(line), column: indent.length + 1 };
  return { ...position, kind: 'app', isAsync: false, isConstructor: false, raw: `${file}:${line}` };
}
