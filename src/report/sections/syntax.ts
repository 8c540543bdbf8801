import type { Pen } from '../theme/pen.ts';

// An excerpt is a fragment, so this is a guess from one line. A string may be cut off by the edge of the window.
const TOKEN =
  /(\/\/.*|\/\*.*?(?:\*\/|$)|^ *\* .*)|((['"`])(?:\\.|(?!\3).)*\3?)|(?<![\w$.])(?:async|await|case|catch|class|const|else|export|extends|finally|for|function|if|import|let|new|return|switch|throw|try|typeof|var|while|yield)(?![\w$:])/g;

/** A line of source with its keywords, strings and comments coloured. */
export function withSyntax(line: string, pen: Pen): string {
  const [comment, string, keyword] = [pen.of('comment'), pen.of('string'), pen.of('keyword')];
  if (pen.hidden || pen.inset || !(comment.painted || string.painted || keyword.painted)) return pen.span(line);
  let drawn = '';
  let end = 0;
  TOKEN.lastIndex = 0;
  for (let found = TOKEN.exec(line); found; found = TOKEN.exec(line)) {
    drawn +=
      pen.paint(line.slice(end, found.index)) + (found[1] ? comment : found[2] ? string : keyword).paint(found[0]);
    end = TOKEN.lastIndex;
  }
  return drawn + pen.paint(line.slice(end));
}
