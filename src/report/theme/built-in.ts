import type { Level } from '../../fault/fault.ts';
import { keysOf } from '../choice.ts';
import { ICONS, LEVELS } from './names.ts';
import type { Theme, ThemeName, ThemeRule } from './theme.ts';

export const THEME_NAMES: readonly ThemeName[] = ['default', 'minimal', 'plain'];

// Named colours and `dim` follow the terminal's own scheme, so they can be read on dark and on light.
const PALETTE = { debug: 'gray', info: 'blue', warn: 'yellow', error: 'red', fatal: 'magenta' } as const;

type Selector = ThemeRule['selector'];

function each(selectors: readonly Selector[], properties: Omit<ThemeRule, 'selector'>): ThemeRule[] {
  return selectors.map((selector) => ({ selector, ...properties }));
}

function byLevel(selectors: (level: Level) => readonly Selector[]): ThemeRule[] {
  return LEVELS.flatMap((level) => each(selectors(level), { color: PALETTE[level], style: ['bold'] }));
}

function standard(): Theme {
  const rules: ThemeRule[] = [
    ...each(['context', 'diff', 'cause', 'member', 'source', 'stack', 'hint', 'docs'], { marginLeft: 2 }),
    ...each(['context', 'diff', 'cause', 'member', 'source', 'stack', 'hint', 'docs'], { marginTop: 1 }),
    ...each(['summary', 'explanation', 'footer'], { marginLeft: 2, marginTop: 1 }),
    { selector: 'code-block', marginLeft: 2, color: 'cyan' },
    ...each(['frame.package', 'frame.runtime', 'fold', 'border', 'gutter', 'position', 'label', 'key'], {
      style: ['dim'],
    }),
    ...each(['value.cause', 'value.member', 'text.diff'], { style: ['dim'] }),
    ...each(['message.heading', 'strong', 'text.active'], { style: ['bold'] }),
    ...each(['file.app', 'file.source', 'literal'], { color: 'cyan' }),
    { selector: 'keyword', color: 'magenta' },
    { selector: 'string', color: 'green' },
    { selector: 'comment', style: ['dim'] },
    { selector: 'emphasis', style: ['italic'] },
    { selector: 'link', color: 'cyan', style: ['underline'] },
    ...each(['label.hint', 'label.docs'], { color: 'green', style: ['bold'] }),
    { selector: 'text.expected', color: 'green', style: [] },
    { selector: 'text.actual', color: 'red', style: [] },
    ...byLevel((level) => [`icon:${level}`, `level:${level}`, `name:${level}`, `code:${level}`, `caret:${level}`]),
    ...byLevel((level) => [`gutter.active:${level}`, `title:${level}`, `frame.highlight:${level}`]),
    { selector: 'border.title', style: [] },
  ];
  return { rules };
}

function minimal(): Theme {
  const rules: ThemeRule[] = [
    { selector: '*', color: 'none', marginTop: 0 },
    ...each(['source', 'fold', 'icon.heading'], { display: 'none' }),
    ...byLevel((level) => [`level:${level}`, `name.heading:${level}`, `code.heading:${level}`, `title:${level}`]),
  ];
  return { rules };
}

function plain(): Theme {
  const icons = Object.fromEntries(keysOf(ICONS).map((name) => [name, ICONS[name][1]]));
  return { rules: [{ selector: '*', color: 'none', background: 'none', style: [] }], icons };
}

/** `minimal` and `plain` are changes to `default`, as every other theme is. */
export function builtInTheme(name: ThemeName): Theme {
  return name === 'plain' ? plain() : name === 'minimal' ? minimal() : standard();
}
