export { expectErr, expectOk } from './expect.ts';
export { matchers } from './matchers.ts';
