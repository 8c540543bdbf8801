const { readFileSync } = require('node:fs');
const { attempt, fromThrown, isFault, serialize, toError } = require('faultline');
const { ENOENT } = require('faultline/codes/system');
const { exports: entries } = require('faultline/package.json');
const { render } = require('faultline/report');

// The others need their framework or runner, and are loaded where that is installed.
const names = Object.keys(entries).filter((path) => !/register|package|nest|trpc|graphql|vitest|jest/.test(path));

test.each(names)('%s can be required', (path) => {
  expect(Object.keys(require(`faultline${path.slice(1)}`)).length).toBeGreaterThan(0);
});

test("Node's own errors, which come from outside Jest's realm, are recognised", () => {
  const { error } = attempt(() => readFileSync('missing'), [ENOENT]);
  expect(error).toMatchObject({ code: 'ENOENT', context: { path: 'missing' } });
  expect(fromThrown(toError(error))).toBe(error);
  expect(isFault(structuredClone(error))).toBe(true);
  expect(serialize(error).context.syscall).toBe('open');
  expect(render(error, { layout: 'explain', color: false })).toContain('ENOENT');
});
