import { type InlineParser, type MarkdownParser, parser, Table } from '@lezer/markdown';

export type Node = ReturnType<MarkdownParser['parse']>['topNode'];

/** A text, and what the parser found in it. Nodes hold only positions. */
export interface Document {
  readonly text: string;
  readonly root: Node;
  /** The URL of each `[label]: url`, by `labelKey`. */
  readonly references: ReadonlyMap<string, string>;
}

// Whatever can open emphasis, a link, a quote or a list item, or indent one.
const MARK = /[*_[>]|[-+.)] | {4}/g;
// A hint can come from another service, and the parser's time grows with the square of the marks that nothing closes.
const MAX_MARKS = 1500;

/** Steps over the `[0]` of `[items[0]](url)`, which the parser would take for a link that ends the one around it. */
const INNER_BRACKETS: InlineParser = {
  name: 'InnerBrackets',
  before: 'Link',
  parse(context, next, at) {
    if (next !== '['.charCodeAt(0) || !context.hasOpenLink) return -1;
    const brackets = /^\[[\w .-]*\](?![([])/.exec(context.slice(at, at + 80));
    return brackets ? at + brackets[0].length : -1;
  },
};

let withoutHtml: MarkdownParser | undefined;

/** CommonMark with tables, in which `<file>` is text. Undefined if it has more marks than a person would write. */
export function parseMarkdown(text: string): Document | undefined {
  if ((text.match(MARK)?.length ?? 0) > MAX_MARKS) return undefined;
  withoutHtml ??= parser.configure([Table, { remove: ['HTMLBlock'], parseInline: [INNER_BRACKETS] }]);
  const tree = withoutHtml.parse(text);
  const references = new Map<string, string>();
  tree.iterate({
    enter({ name, node }) {
      if (name !== 'LinkReference') return;
      const [label = '', url = ''] = ['LinkLabel', 'URL'].map((type) => sourceOf(node.getChild(type), text));
      if (!references.has(labelKey(label))) references.set(labelKey(label), url);
    },
  });
  return { text, root: tree.topNode, references };
}

export function sourceOf(node: Node | null | undefined, text: string): string {
  return node ? text.slice(node.from, node.to) : '';
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** Labels match whatever their letter case and spacing. */
export function labelKey(bracketed: string): string {
  return bracketed.slice(1, -1).trim().replace(/\s+/g, ' ').toLowerCase();
}
