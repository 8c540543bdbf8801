export * from './all.ts';
