// A message may imitate frames, so those of a stack are known only once its heading is accounted for.

const BARE_NAME = /^[\w$.]{1,100}(?: \[\w{1,100}\])?$/;
const FIRST_FRAME = /\n +at /g;

function endOf(stack: string, text: string, start: number): number | undefined {
  return stack.startsWith(text, start) && stack[start + text.length] === '\n' ? start + text.length + 1 : undefined;
}

/** Where the line after the heading starts. Undefined if the error's name and message do not explain the heading. */
export function afterHeading(stack: string, name: string, message: string): number | undefined {
  const whole = stack.startsWith(name) ? endOf(stack, message && `: ${message}`, name.length) : undefined;
  if (whole !== undefined) return whole;

  const lineEnd = stack.indexOf('\n');
  if (lineEnd < 0) return undefined;
  const firstLine = stack.slice(0, lineEnd);
  // If the message comes further down, the heading is a name of several lines.
  if (BARE_NAME.test(firstLine)) return message && stack.includes(`: ${message}\n`) ? undefined : lineEnd + 1;
  const start = firstLine.indexOf(': ') + 2;
  if (start < 2) return afterSource(stack, message);
  return endOf(stack, message, start) ?? afterEarlierMessage(stack, message, start);
}

/** Libraries add to a message after the stack was captured. */
function afterEarlierMessage(stack: string, message: string, start: number): number | undefined {
  FIRST_FRAME.lastIndex = start;
  const end = FIRST_FRAME.exec(stack)?.index;
  // Any message contains an empty one, which may be only the first line of another.
  return end !== undefined && end > start && message.includes(stack.slice(start, end)) ? end + 1 : undefined;
}

/** Where a script does not compile, or throws inside `vm`, Node puts its place and its line above the heading. */
function afterSource(stack: string, message: string): number | undefined {
  const above = /^.{1,4096}:\d+\n.*\n[ \t]*\^*\n\n\w*Error: /.exec(stack);
  return above ? endOf(stack, message, above[0].length) : undefined;
}
