export type { SystemContext } from '../system/system.ts';
export { windowsFault } from './windows-fault.ts';
