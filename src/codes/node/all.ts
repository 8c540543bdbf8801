export * from './arguments.ts';
export * from './attributes.ts';
export * from './modules.ts';
export * from './packages.ts';
