export type { ParseOptions } from './classify.ts';
export { type CleanOptions, cleanStack } from './clean.ts';
export { type FilterOptions, filterFrames } from './filter.ts';
export type { Frame, FrameKind } from './frame.ts';
export { hideFrames } from './hide.ts';
export { parseStack, topAppFrame } from './parse.ts';
export type { FrameSelector } from './select.ts';
