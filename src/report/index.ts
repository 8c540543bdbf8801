export { toReport } from './model/build.ts';
export type { DiffLine, Excerpt, Report, ReportFrame } from './model/report.ts';
export type { FrameOptions, RenderOptions, ReportOptions } from './options.ts';
export { render } from './render.ts';
export { INVALID_THEME } from './theme/invalid.ts';
export { parseTheme } from './theme/parse.ts';
export type { Theme, ThemeRule } from './theme/theme.ts';
