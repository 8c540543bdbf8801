import { expect, test } from 'vitest';
import { whatIsLoaded } from '../frameworks/loaded.ts';

test("the tests in ../frameworks get this package's copies", () => {
  expect(whatIsLoaded).toEqual({ nest12: false, trpcWith402: false, graphql: '16.6.0' });
});
