import { toLog } from 'faultline/log';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { cases } from './cases/index.ts';
import type { Case } from './support/case.ts';
import { cleanUp } from './support/cleanup.ts';
import { closeDatabase } from './support/postgres.ts';
import { holdsPart, holdsWhole, says, textsIn } from './support/search.ts';

const outcomes = new Map<Case, { texts: string[]; entry: string }>();

beforeAll(async () => {
  for (const each of cases) {
    try {
      await each.run(each.value);
    } catch (thrown) {
      outcomes.set(each, { texts: textsIn(thrown), entry: JSON.stringify(toLog(thrown)) });
    } finally {
      await cleanUp();
    }
  }
});

afterAll(closeDatabase);

describe('the set', () => {
  test.each(cases)('$name throws, with its value and its reason', (each) => {
    const texts = outcomes.get(each)?.texts ?? expect.fail('It did not throw');
    const isPlanted = texts.some((text) => holdsWhole(text, each.value));
    expect(isPlanted, 'the value is in the error').toBe(true);
    expect(says(texts, each.reason), 'the reason is in the error').toBe(true);
    expect(holdsPart(String(each.reason), each.value), 'the value is in the reason').toBe(false);
  });
});

function share(label: string, among: Case[], passes: (each: Case, entry: string) => boolean) {
  const misses = among.filter((each) => {
    const outcome = outcomes.get(each);
    return !outcome || !passes(each, outcome.entry);
  });
  const passed = among.length - misses.length;
  console.log(`${label}: ${passed} of ${among.length}`);
  if (process.env.SHOW === '1') for (const each of misses) console.log(`${each.name}\n${outcomes.get(each)?.entry}`);
  return passed / among.length;
}

describe('the log entries', () => {
  const ofKind = (kind: Case['kind']) => cases.filter((each) => each.kind === kind);
  const hides = (each: Case, entry: string) => !holdsPart(entry, each.value);
  const explains = (each: Case, entry: string) => says(textsIn(JSON.parse(entry)), each.reason);

  test('hide at least 87% of the credentials', () => {
    expect(share('Credentials hidden', ofKind('credential'), hides)).toBeGreaterThanOrEqual(0.87);
  });

  test('hide at least 58% of the personal values', () => {
    expect(share('Personal values hidden', ofKind('personal'), hides)).toBeGreaterThanOrEqual(0.58);
  });

  test('keep every reason', () => {
    expect(share('Reasons kept', cases, explains)).toBe(1);
  });
});
