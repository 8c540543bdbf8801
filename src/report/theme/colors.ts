import { COLORS, STYLES } from './names.ts';
import type { Properties } from './theme.ts';

/** How many colours can be shown: none, 16, 256 or all. These are the values of `FORCE_COLOR`. */
export type ColorDepth = 0 | 1 | 2 | 3;

/** The sequence that switches a look on. Empty if there is nothing to switch. */
export function sequenceFor({ color, background, style = [] }: Properties, depth: ColorDepth): string {
  if (depth === 0) return '';
  const codes = [...style.map((name) => STYLES.indexOf(name) + 1), code(color, 30, depth), code(background, 40, depth)];
  const joined = codes.filter(Boolean).join(';');
  return joined && `\x1b[${joined}m`;
}

function code(color: Properties['color'], base: 30 | 40, depth: ColorDepth): string {
  if (!color || color === 'none') return '';
  const named = (index: number): string => `${base + (index < 8 ? index : index + 52)}`;
  const names: readonly string[] = COLORS;
  // The only names that are not in the list are the other ones for gray.
  if (!color.startsWith('#')) return named(names.indexOf(names.includes(color) ? color : 'gray'));

  const rgb = Number.parseInt(color.length === 4 ? color.slice(1).replace(/./g, '$&$&') : color.slice(1), 16);
  const channels = [rgb >> 16, (rgb >> 8) & 255, rgb & 255];
  if (depth === 3) return `${base + 8};2;${channels.join(';')}`;
  if (depth === 2) return `${base + 8};5;${16 + channels.reduce((sum, value) => sum * 6 + cubeStep(value), 0)}`;
  const most = Math.max(...channels);
  const hue = channels.reduce((sum, value, bit) => sum + (value > most * 0.6 ? 1 << bit : 0), 0);
  return named(most < 48 ? 0 : hue === 7 && most < 160 ? 8 : hue + (most > 224 ? 8 : 0));
}

/** The steps of xterm's colour cube are 0, 95, 135, 175, 215 and 255. */
function cubeStep(value: number): number {
  return value < 48 ? 0 : Math.max(1, Math.round((value - 55) / 40));
}
