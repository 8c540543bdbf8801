export { fingerprint } from './fingerprint.ts';
export { levelOf } from './level.ts';
export { type LogOptions, log } from './log.ts';
export type { LogFunction, Logger } from './loggers.ts';
export { recordFault } from './span.ts';
export { type LoggedFault, type ToLogOptions, toLog } from './to-log.ts';
export { winstonFormat } from './winston.ts';
