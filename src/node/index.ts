export type { Theme, ThemeRule } from '../report/theme/theme.ts';
export type { ResolvedFrame, ResolveOptions } from '../stack/source/resolve.ts';
export { type InstallOptions, install } from './install.ts';
export { loadMessages, type Messages } from './load-messages.ts';
export { loadTheme } from './load-theme.ts';
export { resolveFrames } from './resolve-frames.ts';
