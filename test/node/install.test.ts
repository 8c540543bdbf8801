import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { deserialize } from 'faultline';
import { install } from 'faultline/node';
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
    stderr: '✖ Non-error value: null\n',
    status: 1,
  });
});

test('follows --unhandled-rejections', async () => {
  const withMode = (mode) => run('install(); Promise.reject(stop(4))', {}, [`--unhandled-rejections=${mode}`]);
  expect(await withMode('strict')).toMatchObject({ stderr: REPORT, status: 4 });
  expect(await withMode('none')).toMatchObject({ stderr: '', status: 0 });
});

test.concurrent.for([
  ['--unhandled-rejections="warn"', 0],
  ['"--unhandled-rejections=none"', 0],
  ['--unhandled_rejections   "warn"', 0],
  ['--unhandled-rejections=warn-with-error-code', 1],
  ['--unhandled-rejections=warn --unhandled-rejections="throw"', 4],
  ['--title="a \\" --unhandled-rejections=warn"', 4],
])('follows NODE_OPTIONS=%s', async ([NODE_OPTIONS, status], { expect }) => {
  const code = 'install(); Promise.reject(stop(4)); setTimeout(() => console.log("on"), 20)';
  expect(await run(code, { NODE_OPTIONS })).toMatchObject({ status, stdout: status === 4 ? '' : 'on\n' });
});

/** A reporter that takes a moment to send what it hears. */
const reporter = (event, how = 'on') =>
  `process.${how}('${event}', (error) => setTimeout(() => console.log('${event}', error.code), 30));`;

test.concurrent.for([
  [`install(); ${reporter('uncaughtException')} throw stop(3)`, 'uncaughtException'],
  [`${reporter('uncaughtException', 'once')} install(); throw stop(3)`, 'uncaughtException'],
  [`install(); ${reporter('uncaughtExceptionMonitor', 'once')} throw stop(3)`, 'uncaughtExceptionMonitor'],
  [`install(); ${reporter('uncaughtExceptionMonitor')} Promise.reject(stop(3))`, 'uncaughtExceptionMonitor'],
  [`install(); install(); ${reporter('uncaughtException')} Promise.reject(stop(3))`, 'uncaughtException'],
  [
    `install(); ${reporter('uncaughtException')} ${reporter('unhandledRejection')} Promise.reject(stop(3))`,
    'unhandledRejection',
  ],
  [
    `${reporter('uncaughtException')} ${reporter('unhandledRejection', 'once')} install(); Promise.reject(stop(3))`,
    'unhandledRejection',
  ],
])('another listener hears of a crash once, and finishes (%#)', async ([code, event], { expect }) => {
  expect(await run(code)).toEqual({ stdout: `${event} STOP\n`, stderr: REPORT, status: 3 });
});

test('a monitor hears once of a rejection that Node has raised itself', async () => {
  const code = `install(); ${reporter('uncaughtExceptionMonitor')} Promise.reject(stop(3))`;
  const { stdout, status } = await run(code, {}, ['--unhandled-rejections=strict']);
  expect([stdout, status]).toEqual(['uncaughtExceptionMonitor ERR_UNHANDLED_REJECTION\n', 3]);
});

test.concurrent.for([
  ['ends when the work does', `install({ waitMs: 1e9 }); ${reporter('uncaughtException')}`, 'uncaughtException STOP\n'],
  ['is bounded', `install({ waitMs: 50 }); process.on('uncaughtException', () => setTimeout(console.log, 1e9));`, ''],
  ['can be switched off', `install({ waitMs: 0 }); ${reporter('uncaughtException')}`, ''],
  ['is only for other listeners', 'install({ waitMs: 1e9 }); setTimeout(console.log, 30);', ''],
])('the wait %s', async ([, code, stdout], { expect }) => {
  expect(await run(`${code} throw stop(3)`)).toEqual({ stdout, stderr: REPORT, status: 3 });
});

test.for([-1, NaN, Infinity, '5'])('a waitMs of %s is refused', (waitMs) => {
  expect(() => install({ waitMs })).toThrow('install: waitMs must be a number from 0 to');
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
