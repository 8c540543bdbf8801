// As much of Jest as `jest.ts` needs to compile, which spares the checkout an install of it. This file is not shipped,
// and integration/runners tests against the real types.
declare module '@jest/globals' {
  export const expect: { extend(matchers: object): void; addEqualityTesters(testers: unknown[]): void };
}

declare module 'expect' {}
