import type { Fault, FaultOf, Level, Result } from 'faultline';
import { type InstallOptions, install, loadTheme } from 'faultline/node';
import {
  type DiffLine,
  type Excerpt,
  type FrameOptions,
  type INVALID_THEME,
  parseTheme,
  type RenderOptions,
  type Report,
  type ReportFrame,
  type ReportOptions,
  render,
  type Theme,
  type ThemeRule,
  toReport,
} from 'faultline/report';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

declare const thrown: unknown;
declare const theme: Theme;

expectType<string>(render(thrown));
expectType<string>(render(thrown, { stream: process.stdout, theme: ['plain', theme], parts: { stack: false } }));
expectError(render(thrown, { layout: 'fancy' }));
expectError(render(thrown, { parts: { frames: false } }));
expectError(render(thrown, { theme: 'frame { color: red }' }));
expectError(render(thrown, { theme: parseTheme('') }));
expectAssignable<RenderOptions>({ caught: new Error(), source: 1, width: 60, ascii: true, color: false });

expectAssignable<FrameOptions>({ drop: 'runtime', highlight: [/a/], fields: ['fn', 'line'], paths: 'full' });
expectNotAssignable<FrameOptions>({ fields: ['raw'] });
expectAssignable<ReportOptions>({ redact: false });
expectError(toReport(thrown, { layout: 'line' }));

const report = toReport(thrown);
expectType<Report>(report);
expectType<Level>(report.level);
expectType<Report | undefined>(report.cause);
expectType<readonly ReportFrame[]>(report.frames);
expectType<Excerpt | undefined>(report.excerpt);
expectType<readonly DiffLine[] | undefined>(report.diff);
expectError(report.members.push(report));

expectAssignable<ThemeRule>({ selector: 'frame.package:warn', color: '#f80', style: ['bold'], padBefore: '>' });
expectAssignable<ThemeRule>({ selector: '.app' });
expectNotAssignable<ThemeRule>({ selector: 'fram' });
expectNotAssignable<ThemeRule>({ selector: '' });
expectNotAssignable<ThemeRule>({ selector: '*', color: 'pink' });
expectError(render(thrown, { theme: { icons: { eror: '!' } } }));

expectType<Result<Theme, FaultOf<typeof INVALID_THEME>>>(parseTheme(''));
expectType<number>(parseTheme('')._unsafeUnwrapErr().context.column);
expectAssignable<Result<Theme, Fault>>(loadTheme(new URL('file:///a.theme')));
expectType<'INVALID_THEME' | 'FILE_NOT_FOUND' | 'FILE_UNLOADABLE'>(loadTheme('a')._unsafeUnwrapErr().code);

expectType<() => void>(install());
expectAssignable<InstallOptions>({ json: false, layout: 'explain', theme });
expectError(install({ stream: process.stdout }));
expectAssignable<ThemeRule>({ selector: '*', color: 'grey', background: 'bright-black' });
