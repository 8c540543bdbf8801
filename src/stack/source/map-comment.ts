const COMMENT = /^\/[/*][#@]\s*sourceMappingURL=/;
const BEFORE_REGEXP = /(?:[(,=:[!&|?{};>]|\b(?:return|typeof|case)|^)\s{0,8}$/;

/** The URL in a script's last `sourceMappingURL` comment. Such text in a string or template does not count. */
export function mapUrlOf(code: string): string | undefined {
  if (!code.includes('sourceMappingURL=')) return undefined;
  // A last line that starts a comment and closes no string cannot be inside one. That spares nearly every scan.
  const trimmed = code.trimEnd();
  const lastLine = trimmed.slice(trimmed.lastIndexOf('\n') + 1);
  return (/^\/\/[^'"`*\r]*$/.test(lastLine) && urlIn(lastLine)) || scanComments(code);
}

function urlIn(comment: string): string | undefined {
  const opening = COMMENT.exec(comment)?.[0];
  return opening && comment.slice(opening.length).trim();
}

function scanComments(code: string): string | undefined {
  const marks = /['"`/{}]/g;
  // For each open brace, whether it is the `${` of a template.
  const braces: boolean[] = [];
  let url: string | undefined;
  for (let mark = marks.exec(code); mark; mark = marks.exec(code)) {
    const { 0: char, index } = mark;
    const next = code[index + 1];
    if (char === '{') braces.push(false);
    else if (char === '`' || (char === '}' && braces.pop())) {
      marks.lastIndex = endOf(code, index + 1, /\\.|(`|\$\{)/gs);
      if (code[marks.lastIndex - 1] === '{') braces.push(true);
    } else if (char === '"') marks.lastIndex = endOf(code, index + 1, /\\\r?.|(["\n])/gs);
    else if (char === "'") marks.lastIndex = endOf(code, index + 1, /\\\r?.|(['\n])/gs);
    else if (char === '/' && (next === '/' || next === '*')) {
      marks.lastIndex = endOf(code, index + 2, next === '/' ? /([\n\r])/g : /(\*\/)/g);
      url = urlIn(code.slice(index, marks.lastIndex - (next === '*' ? 2 : 0))) || url;
    } else if (char === '/' && BEFORE_REGEXP.test(code.slice(Math.max(0, index - 16), index))) {
      marks.lastIndex = endOf(code, index + 1, /\\.|\[(?:\\.|[^\]\\\n]){0,200}\]|([/\n])/g);
    }
  }
  return url;
}

/** The index after the first match of `pattern`'s group. Its other matches are escapes, which are stepped over. */
function endOf(code: string, start: number, pattern: RegExp): number {
  pattern.lastIndex = start;
  for (let match = pattern.exec(code); match; match = pattern.exec(code)) if (match[1]) return pattern.lastIndex;
  return code.length;
}
