export { describeType } from './describe-type.ts';
export * from './everyday.ts';
export { formatList } from './format-list.ts';
