import { keysOf, Mistake, oneOf, quoted } from '../choice.ts';
import { builtInTheme, THEME_NAMES } from './built-in.ts';
import { CHECKS, checkIcon, checkProperty, checkSelector, type Selector } from './check.ts';
import type { Icon } from './names.ts';
import type { Properties, Theme, ThemeName } from './theme.ts';

export interface Rule extends Selector {
  readonly properties: Properties;
}

/** Themes, checked and laid over each other. */
export interface Sheet {
  readonly rules: readonly Rule[];
  readonly icons: { readonly [Name in Icon]?: string };
}

let standard: Sheet | undefined;

/** The default theme with each of `themes` over it. Throws a `Mistake` if one is not valid. */
export function sheetOf(themes: readonly (Theme | ThemeName)[]): Sheet {
  standard ??= layer({ rules: [], icons: {} }, 'default');
  return themes.reduce(layer, standard);
}

function layer(under: Sheet, given: Theme | ThemeName): Sheet {
  const theme = typeof given === 'string' ? builtInTheme(oneOf(given, THEME_NAMES, 'theme')) : given;
  for (const key of Object.keys(theme)) {
    if (key !== 'rules' && key !== 'icons')
      throw new Mistake(`A theme has "rules" and "icons", not ${quoted(key)}. Unwrap the Result of parseTheme first.`);
  }
  const icons = { ...under.icons };
  for (const [name, text] of Object.entries(theme.icons ?? {})) icons[checkIcon(name, text)] = text;
  const rules = (theme.rules ?? []).map(({ selector, ...given }): Rule => {
    const entries = Object.entries(given).filter(([, value]) => value !== undefined);
    for (const [name, value] of entries) CHECKS[checkProperty(name, keysOf(CHECKS))](value);
    return { ...checkSelector(selector), properties: Object.fromEntries(entries) };
  });
  return { rules: [...under.rules, ...rules], icons };
}
