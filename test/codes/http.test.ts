import { STATUS_CODES } from 'node:http';
import * as everyday from 'faultline/codes';
import * as http from 'faultline/codes/http';
import { expect, test } from 'vitest';
import { STATUS_TITLES } from '../../src/receive/http/titles.ts';

const { httpFault, ...definitions } = http;
const statuses = Object.keys(STATUS_CODES)
  .map(Number)
  .filter((status) => status >= 400);
const RENAMED_BY_RFC_9110 = { 413: 'Content Too Large', 422: 'Unprocessable Content' };

test.each(statuses)('%i has a definition, exported under the name of its title', (status) => {
  const title = RENAMED_BY_RFC_9110[status] ?? STATUS_CODES[status];
  const code = title.toUpperCase().replace("'", '').replaceAll(' ', '_');
  expect(httpFault(status)).toBe(definitions[code]);
  expect(STATUS_TITLES[status]).toBe(title);
  const level = status < 500 ? 'warn' : 'error';
  const retryable = [408, 425, 429, 502, 503, 504].includes(status);
  expect(httpFault(status)()).toMatchObject({ code, traits: { status, title, level, retryable } });
});

test('a status named like an everyday code is that definition', () => {
  const shared = Object.keys(definitions).filter((code) => code in everyday);
  expect(shared).toHaveLength(6);
  expect(Object.values(everyday)).toEqual(expect.arrayContaining(shared.map((code) => definitions[code])));
});

test('a status that can be retried shows a client when', () => {
  expect(http.TOO_MANY_REQUESTS({ retryAfter: 3 })).toMatchObject({
    context: { retryAfter: 3 },
    traits: { public: ['retryAfter'] },
  });
});

test.each([200, 399, 419, 499, 600, 404.5, -404, NaN, '404', 'constructor', undefined])('%s has none', (status) => {
  expect(httpFault(status)).toBeUndefined();
});
