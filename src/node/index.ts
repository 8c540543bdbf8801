export type { ResolvedFrame, ResolveOptions } from '../stack/source/resolve.ts';
export { resolveFrames } from './resolve-frames.ts';
