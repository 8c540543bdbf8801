import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const PAGE = readFileSync(new URL('../../docs/coming-from.md', import.meta.url), 'utf8');

/** For each section of the page, what its rows say in the column before the last. */
export const SECTIONS = Object.fromEntries(
  PAGE.split(/^(?=## )/m).flatMap((section) => {
    const lines = section.split('\n');
    const isRule = (line = '') => line.startsWith('| ---');
    const rows = lines.filter((line, at) => line.startsWith('|') && !isRule(line) && !isRule(lines[at + 1]));
    const jobs = rows.map((row) =>
      row
        .split(/(?<!\\)\|/)
        .at(-3)
        .trim()
        .replaceAll('\\|', '|'),
    );
    return jobs.length > 0 ? [[lines[0].replace('## ', ''), jobs]] : [];
  }),
);

/** Runs the test of each row of a section. A row without a test fails, and so does a test without a row. */
export function testRows(section, tests) {
  test(`each row of "${section}" has a test`, () => {
    expect(Object.keys(tests)).toEqual(SECTIONS[section]);
  });
  for (const [job, body] of Object.entries(tests)) {
    test(job, () => {
      expect.hasAssertions();
      return body();
    });
  }
}

export const throwing = (thrown) => () => {
  throw thrown;
};
