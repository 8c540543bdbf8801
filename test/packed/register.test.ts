import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, inject, onTestFinished, test } from 'vitest';

function folderWith(files) {
  const cwd = mkdtempSync(join(inject('consumer'), 'register-'));
  for (const [name, code] of Object.entries(files)) writeFileSync(join(cwd, name), code);
  return cwd;
}

function run(flags, files) {
  const cwd = folderWith(files);
  const preloads = flags.flatMap((flag) => [flag, 'faultline/register']);
  return spawnSync(process.execPath, [...preloads, Object.keys(files)[0]], { cwd, env: {}, encoding: 'utf8' });
}

test.for([
  [['--import'], 'main.mjs'],
  [['--import'], 'main.cjs'],
  [['--require'], 'main.mjs'],
  [['--require'], 'main.cjs'],
  [['--require', '--import'], 'main.mjs'],
])('%j reports a throw on the first line of %s', ([flags, name]) => {
  const { stderr, status } = run(flags, { [name]: 'null.boom;' });
  expect(status).toBe(1);
  expect(stderr.match(/✖ TypeError: Cannot read properties of null/g)).toHaveLength(1);
  expect(stderr).toContain(`╭─ ${name}:1:6\n  → 1 │ null.boom;\n      │      ^^^^\n`);
});

test.for([
  { 'main.cjs': '\nlet x = ;' },
  { 'main.mjs': '\nlet x = ;' },
  { 'main.mjs': '\nimport { x } from "./other.mjs";', 'other.mjs': '' },
  { 'main.mjs': '\nimport { x } from "./other.cjs";', 'other.cjs': '' },
])('a program that does not compile is still placed: %j', (files) => {
  const { stderr, status } = run(['--import'], files);
  expect(status).toBe(1);
  expect(stderr).toMatch(/main\.[cm]js:2/);
  expect(stderr).toContain(Object.values(files)[0].trim());
});

test('a worker’s error still reaches its parent', () => {
  const { stdout, stderr, status } = run(['--require'], {
    'main.cjs': `new (require('node:worker_threads').Worker)('./worker.cjs').on('error', (error) => console.log(error.message));`,
    'worker.cjs': 'throw new Error("in worker");',
  });
  expect({ stdout, stderr, status }).toEqual({ stdout: 'in worker\n', stderr: '', status: 0 });
});

test.for(['--import', '--require'])(
  '%s loads the renderer only for a crash, and before the program goes on',
  (flag) => {
    const { stdout, stderr } = run([flag], {
      'main.cjs': `
      const session = new (require('node:inspector').Session)();
      const isLoaded = () => {
        const urls = [];
        session.connect();
        session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url)).post('Debugger.enable');
        session.disconnect();
        return urls.some((url) => /dist.(render|report)/.test(url));
      };
      console.log(isLoaded());
      process.on('exit', () => console.log(isLoaded()));
      setImmediate(() => console.log('went on'));
      null.boom;`,
    });
    expect(stdout).toBe('false\ntrue\n');
    expect(stderr).toContain('✖ TypeError');
  },
);

test('a fault with a trace of its own is shown with its source', () => {
  const code = "import { defineFault } from 'faultline';\nthrow defineFault('STOP', 'Stopped')({}, { trace: true });";
  expect(run(['--import'], { 'main.mjs': code }).stderr).toContain('→ 2 │ throw defineFault');
});

const EXHAUST = `
  const url = ['postgres://app', 'hunter22@db'].join(':');
  try {
    for (;;) require('node:fs').openSync(__filename);
  } catch (cause) {
    throw new Error('No \\x1b[2Jconnection to ' + url, { cause });
  }`;

test.for([
  ['--import', 'development'],
  ['--require', 'development'],
  ['--import', 'production'],
])('%s in %s prints the error, redacted, when file descriptors have run out', ([flag, NODE_ENV]) => {
  const args = ['-c', 'ulimit -n 64 && exec "$@"', 'sh', process.execPath, flag, 'faultline/register', 'main.cjs'];
  const options = { cwd: folderWith({ 'main.cjs': EXHAUST }), env: { NODE_ENV }, encoding: 'utf8' };
  const { stderr, status } = spawnSync('/bin/sh', args, options);
  expect(status).toBe(1);
  expect(stderr).toMatch(NODE_ENV === 'production' ? /^\{"level":"fatal".*\}\n$/ : /^Error: No .*\n +at .*main.cjs:6/);
  expect(stderr).toContain('connection to postgres://app:[redacted]@db');
  expect(stderr).toContain('EMFILE');
  expect(stderr).not.toContain('hunter22');
  expect(stderr).not.toContain('\x1b');
});

test.for([
  ['the report', '', /^✖ TypeError/],
  ['a plain one if it exits at once', "process.on('uncaughtException', () => process.exit(0));", /^TypeError.*\n +at /],
])('a bundled program gets %s', ([, listener, expected]) => {
  const cwd = folderWith({ 'main.mjs': `import 'faultline/register'; ${listener} null.boom;` });
  const outfile = join(mkdtempSync(join(tmpdir(), 'faultline-bundle-')), 'main.cjs');
  onTestFinished(() => rmSync(dirname(outfile), { recursive: true }));
  buildSync({ entryPoints: [join(cwd, 'main.mjs')], bundle: true, platform: 'node', outfile, logLevel: 'error' });
  const { stderr, status } = spawnSync(process.execPath, [outfile], { env: {}, encoding: 'utf8' });
  expect(stderr).toMatch(expected);
  expect([stderr.match(/Cannot read properties/g).length, status]).toEqual([1, 1]);
});

test('another listener has time for a program that does not compile, and hears of it once', () => {
  const cwd = folderWith({
    'main.mjs': '\nlet x = ;',
    'reporter.cjs': "process.on('uncaughtExceptionMonitor', ({ name }) => setTimeout(console.log, 30, name));",
  });
  const args = ['--require', './reporter.cjs', '--import', 'faultline/register', 'main.mjs'];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, { cwd, env: {}, encoding: 'utf8' });
  expect([stdout, status]).toEqual(['SyntaxError\n', 1]);
  expect(stderr).toContain('main.mjs:2');
});
