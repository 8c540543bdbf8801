import * as database from 'faultline/codes/database';
import { expect, test } from 'vitest';
// Not public: the `faultline` command calls them.
import { builtInCodes, builtInNamed, meaningsOf } from '../../src/codes/lookup.ts';
import { windowsNames } from '../../src/codes/windows/names.ts';
import { windowsFault } from '../../src/codes/windows/windows-fault.ts';

test('no two built-in codes are the same, even in another letter case', () => {
  const codes = builtInCodes().map((code) => code.toUpperCase());
  expect(codes.length).toBeGreaterThan(3700);
  expect(new Set(codes).size).toBe(codes.length);
});

test('every Windows code has a message', () => {
  for (const number of windowsNames().keys()) expect(windowsFault(number)().message).toMatch(/^[A-Z\d][^_]*[^ ]$/);
});

test.each(['TIMEOUT', 'NOT_FOUND', 'GONE', 'ENOENT', 'ERR_INVALID_URL', 'E_FAIL', 'ERROR_AUTODATASEG_EXCEEDS_64k'])(
  '%s is found in lower case',
  (code) => {
    expect(builtInNamed(code.toLowerCase()).code).toBe(code);
  },
);

test('every code of faultline/codes/database is found', () => {
  expect(Object.keys(database)).toContain('UNIQUE_VIOLATION');
  for (const code of Object.keys(database)) expect(builtInNamed(code.toLowerCase()).traits.title).toBeTruthy();
});

test('an unknown code is not found', () => {
  expect(builtInNamed('constructor')).toBeUndefined();
});

test.each([
  [2, ['Linux errno ENOENT', 'Windows system code ERROR_FILE_NOT_FOUND']],
  [-2, ['Linux errno ENOENT']],
  [424, ['HTTP status FAILED_DEPENDENCY', 'Windows system code ERROR_CASE_DIFFERING_NAMES_IN_DIR']],
  [-2147467259, ['Windows HRESULT E_FAIL']],
  [0, []],
])('%i means %j', (number, meanings) => {
  expect(meaningsOf(number).map(({ kind, definition }) => `${kind} ${definition.code}`)).toEqual(meanings);
});
