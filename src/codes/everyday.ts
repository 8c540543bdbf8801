export * from './access.ts';
export * from './arguments.ts';
export * from './files.ts';
export * from './infrastructure.ts';
export * from './input.ts';
export * from './resources.ts';
