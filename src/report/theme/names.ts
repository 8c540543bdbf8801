// Every name that a theme can use. Theme files are stored, so none of these can be taken away.

/** Elements that are whole lines. */
export const BLOCKS = [
  'report',
  'heading',
  'context',
  'diff',
  'cause',
  'member',
  'source',
  'stack',
  'frame',
  'fold',
  'hint',
  'docs',
  'title',
  'summary',
  'explanation',
  'footer',
  'code-block',
] as const;

/** Elements within a line. */
export const SPANS = [
  'icon',
  'level',
  'name',
  'code',
  'message',
  'key',
  'value',
  'label',
  'border',
  'text',
  'gutter',
  'caret',
  'keyword',
  'string',
  'comment',
  'function',
  'file',
  'position',
  'strong',
  'emphasis',
  'literal',
  'link',
] as const;

export const CLASSES = ['app', 'package', 'runtime', 'shared', 'highlight', 'active', 'expected', 'actual'] as const;

export const LEVELS = ['debug', 'info', 'warn', 'error', 'fatal'] as const;

/** In the order of their terminal codes. */
export const COLORS = [
  'black',
  'red',
  'green',
  'yellow',
  'blue',
  'magenta',
  'cyan',
  'white',
  'gray',
  'bright-red',
  'bright-green',
  'bright-yellow',
  'bright-blue',
  'bright-magenta',
  'bright-cyan',
  'bright-white',
] as const;

/** Other names for `gray`. */
export const GRAYS = ['grey', 'bright-black'] as const;

/** In the order of their terminal codes. */
export const STYLES = ['bold', 'dim', 'italic', 'underline'] as const;

/** Each icon, and what stands in for it in ASCII. Labels are icons too, so that a theme can translate them. */
export const ICONS = {
  debug: ['·', '.'],
  info: ['●', 'i'],
  warn: ['▲', '!'],
  error: ['✖', 'x'],
  fatal: ['✖', 'X'],
  arrow: ['←', '<-'],
  branch: ['├─', '|-'],
  'last-branch': ['╰─', '`-'],
  corner: ['╭─', ',-'],
  bar: ['│', '|'],
  rule: ['─', '-'],
  pointer: ['→', '>'],
  caret: ['^', '^'],
  ellipsis: ['…', '...'],
  item: ['•', '*'],
  cause: ['↳ caused by', 'caused by'],
  stack: ['stack of', 'stack of'],
  caught: ['caught', 'caught'],
  hint: ['hint', 'hint'],
  docs: ['docs', 'docs'],
  code: ['code', 'code'],
  path: ['path', 'path'],
} as const;

export type Block = (typeof BLOCKS)[number];
export type ElementType = Block | (typeof SPANS)[number];
export type ElementClass = (typeof CLASSES)[number];
export type Icon = keyof typeof ICONS;
