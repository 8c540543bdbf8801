import { spaces, widthOf } from '../text/width.ts';
import { prefixed, wrap } from '../text/wrap.ts';
import type { Pen } from '../theme/pen.ts';
import { inline, NO_BREAK } from './inline.ts';
import { childrenOf, type Document, type Node, parseMarkdown, sourceOf } from './parse.ts';

const MAX_COLUMN = 60;
const MAX_DEPTH = 20;

/** Where a block is drawn. */
interface Place {
  readonly document: Document;
  readonly pen: Pen;
  readonly width: number;
  /** How many quotes and lists are around it. */
  readonly depth: number;
}

/** Markdown as lines for a terminal. Code blocks and tables are not wrapped. */
export function markdown(text: string, pen: Pen, width: number): string[] {
  const document = parseMarkdown(text);
  return document ? separated(blocks(document.root, { document, pen, width, depth: 0 })) : asWritten(text, pen, width);
}

function asWritten(text: string, pen: Pen, width: number): string[] {
  return text.split('\n').flatMap((line) => wrap(pen.paint(line), width));
}

function separated(parts: readonly string[][]): string[] {
  return parts.filter((lines) => lines.length > 0).flatMap((lines, index) => (index ? ['', ...lines] : lines));
}

function blocks(parent: Node, place: Place): string[][] {
  return childrenOf(parent).map((node) => block(node, place));
}

function behind(mark: string, place: Place): Place {
  return { ...place, width: place.width - widthOf(mark), depth: place.depth + 1 };
}

function block(node: Node, place: Place): string[] {
  const { document, pen, width, depth } = place;
  if (/^(?:QuoteMark|ListMark|LinkReference)$/.test(node.name)) return [];
  if (depth > MAX_DEPTH) return asWritten(sourceOf(node, document.text), pen, Infinity);
  switch (node.name) {
    case 'FencedCode':
    case 'CodeBlock': {
      const code = pen.of('code-block');
      const text = node.getChildren('CodeText').map((piece) => sourceOf(piece, document.text));
      return code.block(asWritten(text.join('').trimEnd(), code, Infinity));
    }
    case 'HorizontalRule':
      return [pen.of('border').span(pen.icon('rule').repeat(Math.max(3, Math.min(width, 40))))];
    case 'Blockquote': {
      const bar = `${pen.of('border').span(pen.icon('bar'))} `;
      return prefixed(separated(blocks(node, behind(bar, place))), bar, bar);
    }
    case 'BulletList':
    case 'OrderedList':
      return list(node, place);
    case 'Table':
      return table(node, place);
    default:
      return inline(node, document, node.name.includes('Heading') ? pen.of('strong') : pen, width)
        .split('\n')
        .flatMap((line) => wrap(line, width))
        .map((line) => line.replaceAll(NO_BREAK, ' '));
  }
}

function list(node: Node, place: Place): string[] {
  const { document, pen } = place;
  const items = node.getChildren('ListItem');
  const start = Number.parseInt(sourceOf(items[0]?.getChild('ListMark'), document.text), 10);
  return items.flatMap((item, index) => {
    const mark = `${pen.of('label').span(node.name === 'OrderedList' ? `${start + index}.` : pen.icon('item'))} `;
    const lines = blocks(item, behind(mark, place)).flat();
    return prefixed(lines.length > 0 ? lines : [''], mark);
  });
}

function table(node: Node, { document, pen }: Place): string[] {
  const rows = [...node.getChildren('TableHeader'), ...node.getChildren('TableRow')].map((row, index) =>
    cellsOf(row).map((cell) => (cell ? inline(cell, document, index ? pen : pen.of('strong'), 0) : '')),
  );
  const widths: number[] = [];
  for (const cells of rows) {
    for (const [at, cell] of cells.entries())
      widths[at] = Math.min(Math.max(widths[at] ?? 0, widthOf(cell)), MAX_COLUMN);
  }
  return rows.map((cells) =>
    cells
      .map((cell, at) => cell + spaces((widths[at] ?? 0) - widthOf(cell)))
      .join('  ')
      .trimEnd(),
  );
}

/** An empty cell has no node: it shows as one bar after another. */
function cellsOf(row: Node): (Node | undefined)[] {
  const children = childrenOf(row);
  return children.flatMap((child, at) => {
    if (child.name === 'TableCell') return [child];
    return children[at - 1]?.name === 'TableDelimiter' ? [undefined] : [];
  });
}
