import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { deserialize } from 'faultline';
import { expect, test } from 'vitest';

const PRELUDE = `
  import { defineFault, toError } from 'faultline';
  import { install } from 'faultline/node';
  const stop = (exitCode) => defineFault('STOP', { message: 'Stopped', exitCode })({ token: 'abcd' });
`;

const start = (code, env = {}, flags = []) =>
  spawn(process.execPath, [...flags, '--input-type=module', '-e', PRELUDE + code], { env });

async function finish(child) {
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
  return { stdout, stderr, status };
}

const run = (code, env?, flags?) => finish(start(code, env, flags));

const REPORT = '✖ STOP: Stopped\n\n  token  [redacted]\n';

test.concurrent.for([
  ['throw stop(3)', 3],
  ['setTimeout(() => { throw stop(78) }); setInterval(() => {}, 1000)', 78],
  ['Promise.reject(stop(4)); Promise.reject(new Error("second"))', 4],
  ['install(); install({ layout: "line" })(); throw stop()', 1],
  ['throw stop(256)', 1],
])('%s is reported once, and exits with %i', async ([code, status], { expect }) => {
  expect(await run(`install(); ${code}`)).toEqual({ stdout: '', stderr: REPORT, status });
});

test('reports an Error, and anything else', async () => {
  expect(await run('install({ layout: "line" }); throw toError(stop(5))')).toMatchObject({
    stderr: 'STOP: Stopped\n',
    status: 5,
  });
  expect(await run('install(); Promise.reject(null)')).toMatchObject({
    stderr: '✖ UNEXPECTED: Non-error value: null\n',
    status: 1,
  });
});

test('follows --unhandled-rejections', async () => {
  const withMode = (mode) => run('install(); Promise.reject(stop(4))', {}, [`--unhandled-rejections=${mode}`]);
  expect(await withMode('strict')).toMatchObject({ stderr: REPORT, status: 4 });
  expect(await withMode('none')).toMatchObject({ stderr: '', status: 0 });
});

test('a rejection still ends the process once its listeners are gone', async () => {
  const code = 'install(); process.removeAllListeners("unhandledRejection"); Promise.reject(stop(4))';
  expect((await run(code)).status).toBe(1);
});

test('writes one line of JSON in production', async () => {
  const env = { NODE_ENV: 'production' };
  const { stderr, status } = await run('install(); throw new Error("a\\nb\\u2028", { cause: stop(3) })', env);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^.+\n$/);
  const { level, err } = JSON.parse(stderr);
  expect(level).toBe('fatal');
  expect(deserialize(err)).toMatchObject({
    message: 'a\nb\u2028',
    cause: { code: 'STOP', context: { token: '[redacted]' } },
  });
  expect((await run('install({ json: false }); throw stop()', env)).stderr).toBe(REPORT);
});

const FLOOD = 'install(); process.stdout.write("o".repeat(4e6)); process.stderr.write("e".repeat(4e6));';

test('does not cut off piped output', async () => {
  const { stdout, stderr, status } = await run(`${FLOOD} throw stop(3)`);
  expect([stdout.length, stderr.slice(4e6), status]).toEqual([4e6, REPORT, 3]);
});

test('keeps its exit code if the reader goes away, or the program tries to succeed', async () => {
  const closed = start(`${FLOOD} throw stop(3)`);
  closed.stdout.destroy();
  closed.stderr.destroy();
  expect((await once(closed, 'exit'))[0]).toBe(3);
  expect((await run(`${FLOOD} setImmediate(() => process.exit(0)); throw stop(3)`)).status).toBe(3);
});

test('can be undone, and leaves stacks alone', async () => {
  const { stdout, stderr } = await run(`
    const stackOf = () => new Error('x').stack.split('\\n').slice(0, 2).join();
    const before = stackOf();
    const undo = install();
    console.log(stackOf() === before);
    undo();
    console.log(process.listenerCount('uncaughtException') + process.listenerCount('unhandledRejection'));
    throw new Error('plain');`);
  expect(stdout).toBe('true\n0\n');
  expect(stderr).toContain('\nError: plain\n    at ');
});
