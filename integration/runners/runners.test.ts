import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createConsumer } from '../../test/support/consumer.ts';

const SECRETS = { CARD: '9000222233334444', PASSWORD: ['correct', 'horse', 'battery'].join('-') };

const VITEST = ['node_modules/vitest/vitest.mjs', 'run', 'vitest.test', '--reporter=default', '--reporter=json'];
const JEST = ['node_modules/jest/bin/jest.js', '--runInBand', '--no-cache', '--no-watchman', '--json'];
const jestConfig = (config) => `--config=${JSON.stringify({ transform: {}, ...config })}`;
const JEST_CJS = [...JEST, jestConfig({ testRegex: 'jest.test.cjs', setupFilesAfterEnv: ['faultline/jest'] })];
const JEST_ESM = [
  '--experimental-vm-modules',
  ...JEST,
  jestConfig({ testRegex: 'jest.test.mjs', injectGlobals: false }),
];

const CHAIN = [
  'Received: Err NOT_FOUND: User 7 was not found',
  'password: "[redacted]"',
  'caused by DECLINED: Declined',
  'amount: 5',
  'caused by Error [ECONNRESET]: reset while sending [redacted]',
  'from reset (',
];
const FAILURES = {
  'an Err for an Ok': ['Expected: Ok\n', ...CHAIN],
  'an Err for an Ok, under resolves': CHAIN,
  'an Err for an Ok, in expectOk': CHAIN,
  'another code': ['Expected: Err DECLINED or EXPIRED\n', ...CHAIN],
  'another context': ['Expected: Err NOT_FOUND with ', 'Any<Number>', 'The context differs in: id', ...CHAIN],
  'the same secret, under not': ['Expected: not Err DECLINED with {"card":"[redacted]"}'],
  'another value': ['-   "id": 2', '+   "id": 1'],
  'another value with a secret': ['Redacted values are compared too'],
  'not awaited': ['toBeOk got a ResultAsync that was not awaited. Write: await expect(result).resolves.toBeOk()'],
  'not awaited, under not': ['toBeErr got a promise that was not awaited'],
  'not awaited, in toEqual': ['A ResultAsync that was not awaited'],
  'no Result, under not': ['toBeOk needs a Result, but got undefined'],
  'a misspelt member': ['toBeErr got undefined in place of a definition'],
  'a misspelt member in a list, under not': ['toBeErr got undefined in place of a definition'],
  'a misspelt member, in expectErr': ['expectErr needs a definition', 'but got undefined'],
  'inside toEqual': ['toEqual failed', 'toBeOk(1)', 'Err NOT_FOUND: User 7', 'caused by DECLINED'],
  'inside toEqual, under not': ['not.toEqual failed', 'toBeErr(NOT_FOUND)'],
  'inside toEqual, softly': ['toEqual failed'],
  'inside toEqual, with no secret': ['deep'],
  'late in a long list': ['At [24]:', '"id":99', '"id":24'],
  'in an instance that has listeners': ['toEqual failed'],
  'in a list of another length': ['toStrictEqual failed', 'toBeErr(DECLINED or EXPIRED)', 'Ok 1'],
  'inside toMatchObject': ['"first":toBeOk()', '"password":"[redacted]"'],
  'in the call of a mock': ['toHaveBeenCalledWith failed', 'Err NOT_FOUND: User 7'],
};

describe.for([
  { title: 'Vitest 3', home: 'oldest', name: 'vitest', major: 3, args: VITEST },
  { title: 'Vitest 4', home: '.', name: 'vitest', major: 4, args: VITEST },
  { title: 'Jest 29', home: 'oldest', name: 'jest', major: 29, args: JEST_CJS },
  { title: 'Jest 30', home: '.', name: 'jest', major: 30, args: JEST_CJS },
  { title: 'Jest 29 with ESM', home: 'oldest', name: 'jest', major: 29, args: JEST_ESM },
  { title: 'Jest 30 with ESM', home: '.', name: 'jest', major: 30, args: JEST_ESM },
])('$title', ({ home, name, major, args }) => {
  const consumer = createConsumer(home, [name], 'consumer');
  const read = (file) => readFileSync(join(consumer.root, file), 'utf8');
  let run = { status: 0, output: '' };
  let results = [];
  beforeAll(async () => {
    expect(JSON.parse(read(`node_modules/${name}/package.json`)).version).toMatch(new RegExp(`^${major}\\.`));
    run = await consumer.node([...args, '--outputFile=report.json'], SECRETS);
    results = JSON.parse(read('report.json')).testResults.flatMap((file) => file.assertionResults);
  });
  afterAll(consumer.remove);

  const under = (group) => results.filter(({ ancestorTitles }) => ancestorTitles.includes(group));

  test('passes what is right', () => {
    expect(under('passes').flatMap(({ failureMessages }) => failureMessages)).toEqual([]);
    expect(under('passes'), run.output).toHaveLength(6);
  });

  test('fails what is wrong, and says why', () => {
    expect(run.status).toBe(1);
    expect(under('fails').map(({ title }) => title)).toEqual(Object.keys(FAILURES));
    for (const { title, status, failureMessages } of under('fails')) {
      expect(status, title).toBe('failed');
      for (const text of FAILURES[title]) expect(failureMessages[0], title).toContain(text);
    }
    for (const text of CHAIN) expect(run.output).toContain(text);
  });

  test.runIf(name === 'vitest')("keeps an assertion's label", () => {
    expect(run.output).toContain('the users: toEqual failed');
  });

  test('points at the assertion, not at a cause', () => {
    expect(run.output).toMatch(/\| +test\('an Err for an Ok', .*\n +\| +\^/);
    expect(run.output).toMatch(/\| +test\('an Err for an Ok, in expectOk', .*\n +\| +\^/);
    expect(run.output).toMatch(/\| +test\('inside toEqual', .*\n +\| +\^/);
  });

  test('prints no secret, in the terminal or in the report', () => {
    for (const secret of Object.values(SECRETS)) expect(run.output + read('report.json')).not.toContain(secret);
  });
});

test('node:test runs expectOk and expectErr, with no other runner installed', async ({ onTestFinished }) => {
  const consumer = createConsumer('.', [], 'consumer');
  onTestFinished(consumer.remove);
  const { status, output } = await consumer.node(['--test', '--test-reporter=tap', 'node.test.mjs'], SECRETS);
  expect(status).toBe(1);
  expect(output.match(/^(not )?ok .*/gm)).toEqual([
    'ok 1 - an Ok',
    'ok 2 - an Err',
    'not ok 3 - an Err for an Ok',
    'not ok 4 - not awaited',
  ]);
  expect(output).toContain('Received: Err NOT_FOUND: User 7 was not found');
  expect(output).toContain('caused by TypeError: no row');
  expect(output).toContain('expectErr got a ResultAsync that was not awaited. Write: expectErr(await result)');
  expect(output).not.toContain(SECRETS.PASSWORD);
});
