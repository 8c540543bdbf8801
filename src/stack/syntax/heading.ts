const NAMED = /^(?:Uncaught )?(?:[A-Z][\w$.]{0,99}|error)(?: \[\w{1,99}\])?: /;
// Each try may compare the whole message, so a fixed number of them keeps the time linear.
const MAX_TRIES = 8;
const MAX_PROBE = 200;

/** Whether a line starts like `TypeError: `. */
export function isHeading(line: string): boolean {
  return NAMED.test(line);
}

/** The index at which `message` ends in the heading of `stack`, or 0 if it is not there. */
export function headingEnd(stack: string, message: string): number {
  if (message === '') return 0;
  const firstFrame = stack.indexOf('\n    at ');
  let start = 0;
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    if (fillsLines(stack, message, start)) return start + message.length;
    const colon = stack.indexOf(': ', start);
    if (colon < 0 || (firstFrame >= 0 && colon > firstFrame)) break;
    start = colon + 2;
  }
  return originalEnd(stack, message);
}

/** Text is often put in front of a message after the stack was captured. The heading then has only the tail. */
function originalEnd(stack: string, message: string): number {
  const start = NAMED.exec(stack)?.[0].length;
  const lineEnd = stack.indexOf('\n');
  if (start === undefined || lineEnd < 0) return 0;
  const from = message.indexOf(stack.slice(start, Math.min(lineEnd + 1, start + MAX_PROBE)));
  return from >= 0 && fillsLines(stack, message.slice(from), start) ? start + message.length - from : 0;
}

function fillsLines(stack: string, text: string, start: number): boolean {
  const end = start + text.length;
  return (end === stack.length || stack[end] === '\n') && stack.startsWith(text, start);
}
