import { safeLine } from '../text/safe.ts';
import { widthOf } from '../text/width.ts';
import type { Pen } from '../theme/pen.ts';
import { characterOf } from './entities.ts';
import { childrenOf, type Document, labelKey, type Node, sourceOf } from './parse.ts';

/** Stands for a space at which a line must not be wrapped. */
export const NO_BREAK = '\xa0';

// Pens are kept, so the nesting that outside text can ask for is bounded.
const MAX_NESTED_PENS = 2;

/** Text that is drawn in one way. */
interface Run {
  text: string;
  readonly pen: Pen;
}

/** The text of a paragraph, a heading or a cell. Its hard breaks are line breaks; nothing else is wrapped yet. */
export function inline(block: Node, document: Document, outer: Pen, width: number): string {
  const lines: Run[][] = [[]];
  const source = (node: Node | null | undefined): string => sourceOf(node, document.text);

  function add(text: string, pen: Pen): void {
    const runs = lines.at(-1) ?? [];
    const last = runs.at(-1);
    if (last?.pen === pen) last.text += text;
    else if (text) runs.push({ text, pen });
  }

  /** What lies in a node between two positions. The parser makes no nodes for plain text. */
  function between(parent: Node, from: number, to: number, pen: Pen, depth: number): void {
    let at = from;
    let startsLine = false;
    const addTextUpTo = (end: number): void => {
      const text = document.text.slice(at, end).replace(/ ?\n */g, ' ');
      add(startsLine ? text.trimStart() : text, pen);
    };
    for (const child of childrenOf(parent).filter((each) => each.from >= from && each.to <= to)) {
      addTextUpTo(child.from);
      element(child, pen, depth);
      at = child.to;
      startsLine = child.name === 'QuoteMark' || child.name === 'HardBreak';
    }
    addTextUpTo(to);
  }

  function element(node: Node, pen: Pen, depth: number): void {
    const nested = (type: 'strong' | 'emphasis' | 'link'): Pen => (depth < MAX_NESTED_PENS ? pen.of(type) : pen);
    switch (node.name) {
      case 'Emphasis':
      case 'StrongEmphasis':
        between(node, node.from, node.to, nested(node.name === 'Emphasis' ? 'emphasis' : 'strong'), depth + 1);
        break;
      case 'Link':
      case 'Image':
        link(node, pen, nested('link'), depth);
        break;
      case 'Autolink':
        add(source(node.getChild('URL')), nested('link'));
        break;
      case 'InlineCode':
        add(literal(node, document, pen.of('literal'), width), pen.of('literal'));
        break;
      case 'Escape':
        add(source(node).slice(1), pen);
        break;
      case 'Entity':
        add(characterOf(source(node)), pen);
        break;
      case 'HardBreak':
        lines.push([]);
        break;
      case 'EmphasisMark':
      case 'QuoteMark':
        break;
      default:
        between(node, node.from, node.to, pen, depth);
    }
  }

  function link(node: Node, pen: Pen, linkPen: Pen, depth: number): void {
    const [open, close] = node.getChildren('LinkMark');
    const url = open && close && urlOf(node, document);
    // The parser takes any brackets for a link, those of `items[0]` too.
    if (!open || !close || url === undefined) between(node, node.from, node.to, pen, depth);
    else if (node.name === 'Image') between(node, open.to, close.from, pen, depth);
    else {
      between(node, open.to, close.from, linkPen, depth + 1);
      if (!url || url === document.text.slice(open.to, close.from)) return;
      add(' (', pen);
      add(url, linkPen);
      add(')', pen);
    }
  }

  const [start, end] = contentOf(block);
  between(block, start, end, outer, 0);
  // An entity such as `&#x202e;` has become its character by now, so this is where text is made safe.
  const draw = ({ text, pen }: Run): string => (pen === outer ? pen.paint(safeLine(text)) : pen.span(safeLine(text)));
  return lines.map((runs) => trimmed(runs).map(draw).join('')).join('\n');
}

/** Where a block's text starts and ends, inside the marks of a heading. */
function contentOf(block: Node): [number, number] {
  const marks = block.getChildren('HeaderMark');
  const opening = marks[0]?.from === block.from ? marks.shift() : undefined;
  return [opening?.to ?? block.from, marks[0]?.from ?? block.to];
}

function trimmed(runs: Run[]): Run[] {
  const [first, last] = [runs[0], runs.at(-1)];
  if (first) first.text = first.text.replace(/^ +/, '');
  if (last) last.text = last.text.trimEnd();
  return runs;
}

function literal(node: Node, { text }: Document, pen: Pen, width: number): string {
  const marks = childrenOf(node);
  // Between the backticks, and around the marks of a quote in which it runs over several lines.
  const pieces = marks.slice(1).map((mark, at) => text.slice(marks[at]?.to, mark.from).slice(at > 0 ? 1 : 0));
  const written = pieces.join('').replace(/\n */g, ' ');
  const unpadded = written.trim() && written.startsWith(' ') && written.endsWith(' ') ? written.slice(1, -1) : written;
  const code = node.parent?.name === 'TableCell' ? unpadded.replaceAll('\\|', '|') : unpadded;
  // A command stays on one line where it can, so that it can be copied.
  const whole = widthOf(code) + 3 <= width ? code.replaceAll(' ', NO_BREAK) : code;
  return pen.painted ? whole : `\`${whole}\``;
}

/** Undefined for brackets that have no URL, and refer to none. */
function urlOf(link: Node, { text, references }: Document): string | undefined {
  const [open, close, parenthesis] = link.getChildren('LinkMark');
  const label = labelKey(sourceOf(link.getChild('LinkLabel'), text)) || labelKey(`[${text.slice(open?.to, close?.to)}`);
  const written = parenthesis ? sourceOf(link.getChild('URL'), text) : references.get(label);
  return written
    ?.replace(/^<(.*)>$/, '$1')
    .replace(/\\([!-/:-@[-`{-~])|&#?\w{1,32};/g, (whole, escaped) => escaped ?? characterOf(whole));
}
