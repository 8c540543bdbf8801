export * from './common-files.ts';
export * from './common-network.ts';
export * from './devices.ts';
export * from './files.ts';
export * from './lookup.ts';
export * from './network.ts';
export * from './processes.ts';
