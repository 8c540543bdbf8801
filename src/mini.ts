// The core alone, for browsers, libraries and files that a client shares with its server.
export * from './core.ts';
export { CONNECTION_FAILED } from './fault/connection-failed.ts';
export { localize } from './i18n/localize.ts';
export type { Messages, Translation } from './i18n/messages.ts';
export { fieldErrors } from './receive/http/field-errors.ts';
export { fromProblem } from './receive/http/from-problem.ts';
export { fromPublic } from './receive/http/from-public.ts';
export { fromResponse, type ReadOptions } from './receive/http/from-response.ts';
export type { Received } from './receive/http/received.ts';
