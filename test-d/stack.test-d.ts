import { type ResolvedFrame, type ResolveOptions, resolveFrames } from 'faultline/node';
import {
  type CleanOptions,
  cleanStack,
  type FilterOptions,
  type Frame,
  type FrameKind,
  type FrameSelector,
  filterFrames,
  hideFrames,
  type ParseOptions,
  parseStack,
  topAppFrame,
} from 'faultline/stack';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

declare const thrown: unknown;
declare const frame: Frame;

expectType<Frame[]>(parseStack(thrown, { packageDirs: ['vendor'] }));
expectType<Frame | undefined>(topAppFrame('text'));
expectType<FrameKind>(frame.kind);
expectType<number | undefined>(frame.evalPosition?.line);
expectError((frame.line = 1));
expectNotAssignable<ParseOptions>({ packageDirs: 'vendor' });

expectAssignable<FrameSelector[]>(['app', 'anonymous', /x/, { package: 'a', range: [1] }, (f: Frame) => f.isAsync]);
expectNotAssignable<FrameSelector>('express');
expectNotAssignable<FilterOptions>({ rewrite: () => 'text' });
expectAssignable<CleanOptions>({ root: new URL('file:///srv/') });
expectAssignable<CleanOptions>({ heading: false, root: '/', appDirs: ['a'] });
expectType<string>(cleanStack(thrown, { drop: (each) => each.kind === 'app' }));
expectError(filterFrames('text'));
expectError(filterFrames([frame], { heading: false }));

expectType<ResolvedFrame[]>(filterFrames(resolveFrames([frame]), { keep: 'app', rewrite: (each) => each }));
expectType<string | undefined>(resolveFrames([frame], { source: false })[0]?.source?.[0]?.text);
expectNotAssignable<ResolveOptions>({ source: 'all' });
expectError(resolveFrames(new Error()));

expectType<number[]>(hideFrames(<T>(item: T): T[] => [item])(Number('1')));
expectError(hideFrames((port: number) => port)('80'));
expectError(hideFrames('helper'));
