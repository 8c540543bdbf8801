// The one set of checks that a theme passes, whether it was written as text or as an object.
import { keysOf, Mistake, oneOf, quoted } from '../choice.ts';
import { safeLine } from '../text/safe.ts';
import { BLOCKS, CLASSES, COLORS, GRAYS, ICONS, type Icon, LEVELS, SPANS, STYLES } from './names.ts';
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
  if (typeof value !== 'string' || value[0] !== '#') oneOf(value, [...COLORS, ...GRAYS, 'none'], 'colour');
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

/** What does the job of a property of CSS. These are spelt too differently for the nearest name to be the right one. */
const IN_PLACE_OF: readonly (readonly [css: RegExp, ours: string])[] = [
  [/^padding-?(?:right|inline-?end)$/i, 'padafter'],
  [/^padding-?top$/i, 'margintop'],
  [/^padding-?bottom$/i, 'marginbottom'],
  [/^padding/i, 'padbefore'],
  [/^(?:font|text-?decoration|opacity)/i, 'style'],
  [/^(?:bg|background)/i, 'background'],
  [/^(?:visibility|hidden)$/i, 'display'],
  [/^(?:list-?style|content)/i, 'bullet'],
  [/^(?:text-?)?indent$/i, 'marginleft'],
];

/** `oneOf` for a property. `names` are spelt as in a theme's text, or as in an object. */
export function checkProperty<Name extends string>(given: string, names: readonly Name[]): Name {
  const [, ours] = IN_PLACE_OF.find(([css]) => css.test(given)) ?? [];
  const suggestion = names.find((name) => name.replace('-', '').toLowerCase() === ours);
  if (suggestion && suggestion !== given) throw new Mistake(`Unknown property ${quoted(given)}.`, suggestion);
  return oneOf(given, names, 'property');
}

export function checkIcon(name: unknown, value: unknown): Icon {
  const icon = oneOf(name, keysOf(ICONS), 'icon');
  text(value);
  return icon;
}
