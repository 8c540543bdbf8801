// The full reader, which every entry point but `faultline/mini` binds to `#reader`.
import type { Implements, Reader } from '../thrown/reader.ts';
import type * as self from './reader.ts';

export type Full = Implements<Reader, typeof self>;

export { isInSyncTransaction } from './databases/sync-hosts.ts';
export { describe, outline } from './describe.ts';
export { innerOf, isEnvelope } from './inner.ts';
export { sayValue } from './message.ts';
export { nameOf, namesOf } from './name.ts';
export { natureOf, retryAfterOf } from './nature.ts';
export { reasonInBody, reasonInProblem } from './reasons.ts';
