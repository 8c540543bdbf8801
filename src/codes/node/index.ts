export * from './all.ts';
export { isNodeError } from './is-node-error.ts';
export { type NodeCode, nodeFaults } from './node-faults.ts';
