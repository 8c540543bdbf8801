import type { Level } from '../../fault/fault.ts';
import type { Block, COLORS, ElementClass, ElementType, GRAYS, Icon, STYLES } from './names.ts';

type Selector = '*' | Exclude<`${ElementType | ''}${`.${ElementClass | Block}` | ''}${`:${Level}` | ''}`, ''>;

type Color = (typeof COLORS | typeof GRAYS)[number] | 'none' | `#${string}`;

/**
 * How the elements that a selector picks are drawn.
 * @example
 * const rule: ThemeRule = { selector: 'frame.app', color: 'cyan', style: ['bold'], bullet: '> ' };
 */
export interface ThemeRule {
  /** `*`, or `type.class:status` with each part optional. */
  readonly selector: Selector;
  readonly color?: Color;
  readonly background?: Color;
  /** Replaces the styles so far. An empty list is none. */
  readonly style?: readonly (typeof STYLES)[number][];
  readonly display?: 'none' | 'auto';
  /** A count of spaces, or a text. It takes the element's colours. */
  readonly padBefore?: number | string;
  readonly padAfter?: number | string;
  /** Blank lines. */
  readonly marginTop?: number;
  readonly marginBottom?: number;
  /** Spaces. */
  readonly marginLeft?: number;
  readonly marginRight?: number;
  /** Text before the element's first line. */
  readonly bullet?: string;
}

/**
 * Changes to the default look. Later rules win.
 * @example
 * const theme: Theme = { rules: [{ selector: 'fold', display: 'none' }], icons: { error: '!!' } };
 */
export interface Theme {
  readonly rules?: readonly ThemeRule[];
  readonly icons?: { readonly [Name in Icon]?: string };
}

/** The themes that come with the package. */
export type ThemeName = 'default' | 'minimal' | 'plain';

export type Properties = Omit<ThemeRule, 'selector'>;
