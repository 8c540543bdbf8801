// The one set of checks that a theme passes, whether it was written as text or as an object.
import { keysOf, Mistake, oneOf, quoted } from '../choice.ts';
import { safeLine } from '../text/safe.ts';
import { BLOCKS, CLASSES, COLORS, ICONS, type Icon, LEVELS, SPANS, STYLES } from './names.ts';
import type { Properties } from './theme.ts';

const MAX_SIZE = 80;

/** A selector in parts. One that is left out picks everything. */
export interface Selector {
  readonly type: string | undefined;
  readonly class: string | undefined;
  readonly status: string | undefined;
}

/** `onPart` is told where each part starts before it is checked, so that a mistake can be placed. */
export function checkSelector(text: unknown, onPart?: (offset: number) => void): Selector {
  const parts = typeof text === 'string' && text && /^(\*|[\w-]*)(?:\.([\w-]+))?(?::([\w-]+))?$/.exec(text);
  if (!parts) throw new Mistake(`${quoted(text)} is not a selector. Write * or type.class:status, as in frame.app.`);
  const [whole, type, name, status] = parts;
  const check = (
    part: string | undefined,
    offset: number,
    names: readonly string[],
    what: string,
  ): string | undefined => {
    onPart?.(offset);
    return part && part !== '*' ? oneOf(part, names, what) : undefined;
  };
  return {
    type: check(type, 0, [...BLOCKS, ...SPANS], 'element'),
    class: check(name, whole.indexOf('.') + 1, [...CLASSES, ...BLOCKS], 'class'),
    status: check(status, whole.indexOf(':') + 1, LEVELS, 'status'),
  };
}

function color(value: unknown): void {
  if (typeof value !== 'string' || value[0] !== '#') oneOf(value, [...COLORS, 'none'], 'colour');
  else if (!/^#(?:[\da-f]{3}){1,2}$/i.test(value))
    throw new Mistake(`${quoted(value)} is not a hex colour. Write 3 or 6 digits, as in #f80 or #ff8800.`);
}

function count(value: unknown, or = ''): void {
  if (typeof value !== 'number' || !Number.isInteger(value) || value < 0 || value > MAX_SIZE)
    throw new Mistake(`${quoted(value)} is not a count. Write a whole number from 0 to ${MAX_SIZE}${or}.`);
}

function text(value: unknown): void {
  if (typeof value !== 'string' || value.length > MAX_SIZE || safeLine(value) !== value)
    throw new Mistake(`Expected text of at most ${MAX_SIZE} characters, with no control character.`);
}

function padding(value: unknown): void {
  if (typeof value === 'string') text(value);
  else count(value, ', or a quoted string');
}

function styles(value: unknown): void {
  if (!Array.isArray(value)) throw new Mistake(`A style is a list, as in ['bold', 'italic'].`);
  for (const style of value) oneOf(style, STYLES, 'style');
}

/** For each property, a function that throws a `Mistake` if a value does not fit it. */
export const CHECKS: Readonly<Record<keyof Properties, (value: unknown) => void>> = {
  color,
  background: color,
  style: styles,
  display: (value) => oneOf(value, ['none', 'auto'], 'display'),
  padBefore: padding,
  padAfter: padding,
  marginTop: count,
  marginRight: count,
  marginBottom: count,
  marginLeft: count,
  bullet: text,
};

export function checkIcon(name: unknown, value: unknown): Icon {
  const icon = oneOf(name, keysOf(ICONS), 'icon');
  text(value);
  return icon;
}
