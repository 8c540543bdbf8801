export type { ResolvedFrame, ResolveOptions } from '../stack/source/resolve.ts';
export { loadMessages } from './load-messages.ts';
export { resolveFrames } from './resolve-frames.ts';
