import markdownIt, { type MarkdownIt, type Token } from 'markdown-it';
import { safeLine } from '../text/safe.ts';
import { spaces, widthOf } from '../text/width.ts';
import { prefixed, wrap } from '../text/wrap.ts';
import type { Pen } from '../theme/pen.ts';

const NESTED = { strong_open: 'strong', em_open: 'emphasis', link_open: 'link' } as const;

const NO_BREAK = '\xa0';

let parser: MarkdownIt | undefined;

/** Markdown as lines for a terminal. Code blocks and tables are not wrapped. */
export function markdown(text: string, pen: Pen, width: number): string[] {
  parser ??= markdownIt().disable('strikethrough');
  return separated(blocks(parser.parse(text, {}).values(), pen, width));
}

function separated(parts: readonly string[][]): string[] {
  return parts.filter((lines) => lines.length > 0).flatMap((lines, index) => (index ? ['', ...lines] : lines));
}

/** The lines of each block, up to the token that closes the one that is open. */
function blocks(tokens: Iterator<Token>, pen: Pen, width: number): string[][] {
  const found: string[][] = [];
  for (let next = tokens.next(); !next.done && next.value.nesting >= 0; next = tokens.next()) {
    found.push(block(next.value, tokens, pen, width));
  }
  return found;
}

function block(token: Token, tokens: Iterator<Token>, pen: Pen, width: number): string[] {
  const border = pen.of('border');
  switch (token.type) {
    case 'inline':
      return inline(token.children ?? [], pen, width)
        .split('\n')
        .flatMap((line) => wrap(line, width))
        .map((line) => line.replaceAll(NO_BREAK, ' '));
    case 'fence':
    case 'code_block': {
      const code = pen.of('code-block');
      return code.block(
        token.content
          .trimEnd()
          .split('\n')
          .map((line) => code.paint(line)),
      );
    }
    case 'hr':
      return [border.span(pen.icon('rule').repeat(Math.max(3, Math.min(width, 40))))];
    case 'heading_open':
      return blocks(tokens, pen.of('strong'), width).flat();
    case 'blockquote_open': {
      const bar = `${border.span(pen.icon('bar'))} `;
      return prefixed(separated(blocks(tokens, pen, width - widthOf(bar))), bar, bar);
    }
    case 'bullet_list_open':
    case 'ordered_list_open':
      return list(token, tokens, pen, width);
    case 'table_open':
      return table(tokens, pen);
    default:
      return blocks(tokens, pen, width).flat();
  }
}

function list(opening: Token, tokens: Iterator<Token>, pen: Pen, width: number): string[] {
  const items: string[][] = [];
  for (let number = Number(opening.attrGet('start') ?? 1); tokens.next().value?.nesting === 1; number++) {
    const mark = `${pen.of('label').span(opening.tag === 'ol' ? `${number}.` : pen.icon('item'))} `;
    const lines = blocks(tokens, pen, width - widthOf(mark)).flat();
    items.push(prefixed(lines.length > 0 ? lines : [''], mark));
  }
  return items.flat();
}

function table(tokens: Iterator<Token>, pen: Pen): string[] {
  const rows: string[][] = [];
  const widths: number[] = [];
  for (let next = tokens.next(); !next.done && next.value.type !== 'table_close'; next = tokens.next()) {
    if (next.value.type === 'tr_open') rows.push([]);
    if (next.value.type !== 'inline') continue;
    const cell = inline(next.value.children ?? [], rows.length === 1 ? pen.of('strong') : pen, 0);
    const at = (rows.at(-1)?.push(cell) ?? 1) - 1;
    widths[at] = Math.min(Math.max(widths[at] ?? 0, widthOf(cell)), 60);
  }
  return rows.map((cells) =>
    cells
      .map((cell, at) => cell + spaces((widths[at] ?? 0) - widthOf(cell)))
      .join('  ')
      .trimEnd(),
  );
}

function inline(tokens: readonly Token[], outer: Pen, width: number): string {
  const open: { pen: Pen; href: string | number | null }[] = [];
  const spans = tokens.map((token, index): string => {
    const pen = open.at(-1)?.pen ?? outer;
    // An entity such as `&#x202e;` has become its character by now.
    const text = safeLine(token.content);
    if (token.type === 'softbreak') return ' ';
    if (token.type === 'hardbreak') return '\n';
    if (token.type === 'code_inline') {
      // A command stays on one line where it can, so that it can be copied.
      const code = widthOf(text) + 3 <= width ? text.replaceAll(' ', NO_BREAK) : text;
      return pen.of('literal').span(pen.of('literal').painted ? code : `\`${code}\``);
    }
    if (token.nesting === 0) return pen === outer ? pen.paint(text) : pen.span(text);
    if (token.nesting > 0) {
      const type = Object.entries(NESTED).find(([name]) => name === token.type)?.[1];
      // Pens are kept, so the nesting that outside text can ask for is bounded.
      open.push({ pen: type && open.length < 2 ? pen.of(type) : pen, href: token.attrGet('href') });
      return '';
    }
    const href = open.pop()?.href;
    const isSaid = token.markup === 'autolink' || href === tokens[index - 1]?.content;
    return href && !isSaid ? ` (${pen.span(safeLine(`${href}`))})` : '';
  });
  return spans.join('');
}
