export * from './all.ts';
export type { SystemContext } from './system.ts';
export { type SystemCode, systemFault } from './system-fault.ts';
