import type { Level } from '../../fault/fault.ts';
import { PAINTED, spaces, widthOf } from '../text/width.ts';
import { prefixed, RESET } from '../text/wrap.ts';
import { type ColorDepth, sequenceFor } from './colors.ts';
import { BLOCKS, type ElementClass, type ElementType, ICONS, type Icon } from './names.ts';
import type { Rule, Sheet } from './sheet.ts';
import type { Properties } from './theme.ts';

/** All that decides how a report's elements look. */
export interface Setting {
  readonly sheet: Sheet;
  readonly level: Level;
  readonly depth: ColorDepth;
  readonly ascii: boolean;
}

// Letters stay in ASCII mode, since a theme may translate the labels.
const SYMBOL = /[^ -~\p{L}\p{M}]/gu;

/** The blocks that only hold other elements. A fold and a code block have text of their own. */
const CONTAINERS: readonly string[] = /* @__PURE__ */ BLOCKS.filter((type) => !/^(?:fold|code-block)$/.test(type));

/** Draws one element of a report as the theme says. */
export class Pen {
  readonly hidden: boolean;
  /** Whether the element has any colour or style. */
  readonly painted: boolean;
  /** The columns that margins, bullet and padding take. */
  readonly inset: number;
  readonly #setting: Setting;
  readonly #parent: Pen | undefined;
  /** The element's type, then its classes. */
  readonly #names: readonly string[];
  readonly #children = new Map<string, Pen>();
  readonly #variants = new Map<string, Pen>();
  readonly #look: Properties = {};
  readonly #open: string;
  /** Switches on the background alone. */
  readonly #ground: string;
  readonly #lead: string;
  readonly #indent: string;
  readonly #before: string;
  readonly #after: string;

  constructor(setting: Setting, names: readonly string[] = ['report'], parent?: Pen) {
    this.#setting = setting;
    this.#names = names;
    this.#parent = parent;
    for (const rule of setting.sheet.rules) {
      if (rule.status && rule.status !== setting.level) continue;
      if (this.#matches(rule)) Object.assign(this.#look, this.#ownOf(rule));
      else if (this.#inherits(rule)) Object.assign(this.#look, inherited(rule.properties));
    }
    const { display, marginLeft = 0, marginRight = 0, bullet = '', padBefore = 0, padAfter = 0 } = this.#look;
    const text = (given: number | string): string =>
      typeof given === 'number' ? spaces(given) : setting.ascii ? given.replace(SYMBOL, '*') : given;
    this.hidden = display === 'none';
    this.#open = sequenceFor(this.#look, setting.depth);
    this.#ground = sequenceFor({ background: this.#look.background ?? 'none' }, setting.depth);
    this.painted = this.#open !== '';
    this.#lead = spaces(marginLeft) + this.paint(text(bullet));
    this.#indent = spaces(widthOf(this.#lead));
    this.#before = text(padBefore);
    this.#after = text(padAfter);
    this.inset = this.#indent.length + widthOf(this.#before + this.#after) + marginRight;
  }

  /** The pen of an element inside this one. */
  of(type: ElementType, first?: ElementClass, second?: ElementClass): Pen {
    const child = this.#children.get(type) ?? this.#keep(this.#children, type, [type], this);
    return first ? child.#with(first, second) : child;
  }

  /** The same element with more classes. */
  #with(name: ElementClass, next?: ElementClass): Pen {
    const pen = this.#variants.get(name) ?? this.#keep(this.#variants, name, [...this.#names, name], this.#parent);
    return next ? pen.#with(next) : pen;
  }

  #keep(pens: Map<string, Pen>, key: string, names: readonly string[], parent: Pen | undefined): Pen {
    const pen = new Pen(this.#setting, names, parent);
    pens.set(key, pen);
    return pen;
  }

  icon(name: Icon): string {
    const { sheet, ascii } = this.#setting;
    const own = sheet.icons[name];
    return own === undefined || (ascii && own.search(SYMBOL) >= 0) ? ICONS[name][ascii ? 1 : 0] : own;
  }

  /** Colours text that has no colour yet. */
  paint(text: string): string {
    return this.painted && text ? this.#open + text + RESET : text;
  }

  /** Draws the element as part of a line. */
  span(text: string): string {
    if (this.hidden || !text) return '';
    if (!this.inset) return this.paint(text);
    return this.#lead + this.paint(this.#before + text + this.#after) + spaces(this.#look.marginRight ?? 0);
  }

  /** Draws the element around lines that are drawn already. */
  block(lines: string[]): string[] {
    if (this.hidden || lines.length === 0) return [];
    const { marginTop = 0, marginBottom = 0 } = this.#look;
    const filled = this.#ground ? lines.map((line) => this.fill(line)) : lines;
    const padded =
      this.#before || this.#after
        ? filled.map((line) => this.paint(this.#before) + line + this.paint(this.#after))
        : filled;
    const body = this.#lead ? prefixed(padded, this.#lead, this.#indent) : padded;
    return marginTop || marginBottom ? blank(marginTop).concat(body, blank(marginBottom)) : body;
  }

  /** Gives the element's background to whatever has no colour yet in a line, such as the spaces between its parts. */
  fill(line: string): string {
    if (!this.#ground) return line;
    const isGap = (piece: string): boolean => piece !== '' && !piece.startsWith('\x1b');
    return line
      .split(PAINTED)
      .map((piece) => (isGap(piece) ? this.#ground + piece + RESET : piece))
      .join('');
  }

  /** With a background, makes a rectangle of lines, blank ones included, as far as `width` allows. */
  panel(lines: string[], width: number): string[] {
    if (!this.#ground) return lines;
    const widths = lines.map(widthOf);
    const right = widths.reduce((most, each) => (each <= width ? Math.max(most, each) : most), 0);
    return lines.map((line, at) => this.fill(line + spaces(right - (widths[at] ?? 0))));
  }

  /** `*` picks a container and all that is in it, so its padding and bullet would come once for each level. */
  #ownOf({ type, class: name, properties }: Rule): Properties {
    if (type || name || !CONTAINERS.includes(this.#names[0] ?? '')) return properties;
    const isAdded = ([key, value]: [string, unknown]): boolean => /^(?:pad|bullet)/.test(key) && !!value;
    return Object.fromEntries(Object.entries(properties).filter((entry) => !isAdded(entry)));
  }

  #matches({ type, class: name }: Rule): boolean {
    // Without a type, a class picks only the element that has it, or `.app { bullet }` would mark each part of a frame.
    if (!type) return !name || this.#names.includes(name);
    return type === this.#names[0] && (!name || this.#isIn(name));
  }

  #isIn(name: string): boolean {
    return this.#names.includes(name) || (!!this.#parent && this.#parent.#isIn(name));
  }

  #inherits(rule: Rule): boolean {
    return !!this.#parent && (this.#parent.#matches(rule) || this.#parent.#inherits(rule));
  }
}

function inherited({ color, background, style }: Properties): Properties {
  return { ...(color && { color }), ...(background && { background }), ...(style && { style }) };
}

function blank(count: number): string[] {
  return Array<string>(count).fill('');
}
