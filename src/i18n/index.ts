export { localize } from './localize.ts';
export type { Messages, Translation } from './messages.ts';
