// What needs a process of its own, and each command once. The rest of the command's tests are in test/cli.
import { execSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { describe, expect, inject, test } from 'vitest';
import { catalog, ENV, expectRefusal, fixture, projectIn } from '../cli/support.ts';

const consumer = inject('consumer');
const BIN = join(consumer, 'node_modules/faultline/dist/cli.js');
const { node, write, cwd } = projectIn(consumer, {
  'a.js': catalog({ A: 'a' }),
  'typed.ts': `${catalog({ TYPED: 'x' })} export type Code = 'TYPED';`,
  'faults.lock.json': fixture('faults.lock-v1.json'),
  'noisy.js': `${catalog({ NOISY: 'x' })} console.log('connected'); setInterval(() => {}, 1000);`,
  'exits.js': 'process.exit(0);',
  'hangs.js': 'await new Promise(() => {});',
});
const run = (...args) => node([BIN, ...args]);
const start = (args, flags = []) => spawn(process.execPath, [...flags, BIN, ...args], { cwd, env: ENV });

const FAULT = '{"$fault":1,"code":"LOST","message":"Größe 日本","context":{}}\n';
const REPORT = '✖ LOST: Größe 日本\n\n';

describe('the process', () => {
  test('the installed bin gives the version', () => {
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect(`${execSync('npx --no-install faultline --version', { cwd: consumer })}`).toBe(`${version}\n`);
  });

  test('a failed check of TypeScript exits with 1', () => {
    expect(run('check', 'typed.ts')).toMatchObject({
      status: 1,
      out: expect.stringMatching(/was removed.*added +TYPED/s),
    });
  });

  test('explain knows the ready-made codes', () => {
    expect(run('explain', 'enoent')).toMatchObject({ status: 0, out: expect.stringContaining('Check the spelling') });
  });

  test.runIf(existsSync('/dev/full'))('a full disk is reported', () => {
    const full = openSync('/dev/full', 'w');
    expectRefusal(node([BIN, 'docs', 'a.js'], { stdio: ['pipe', full, 'pipe'] }), 'Cannot write to stdout');
    closeSync(full);
  });
});

describe('a module', () => {
  test('that prints and leaves a timer running changes nothing', () => {
    const { status, out, err } = run('docs', 'noisy.js', '--format', 'openapi');
    expect([status, err, JSON.parse(out).openapi]).toEqual([0, 'connected\n', '3.1.0']);
  });

  test.for([
    ['exits.js', 'ended the process'],
    ['hangs.js', 'never finished loading'],
  ])('%s is refused', ([module, reason]) => expectRefusal(run('check', 'a.js', module), reason));
});

describe('pretty', () => {
  test('a file that a line names is not opened', () => {
    write('private.js', 'const hidden = 1;');
    write(
      'spy.cjs',
      `const fs = require('node:fs');
       for (const name of Object.keys(fs).filter((key) => /^(open|read|stat|lstat|exists|realpath|access)/.test(key))) {
         fs[name] = new Proxy(fs[name], { apply(real, self, args) {
           if (/private\\.js|named\\.log/.test(args[0])) process.stderr.write('touched ' + args[0]);
           return Reflect.apply(real, self, args);
         } });
       }
       require('node:module').syncBuiltinESMExports();`,
    );
    const path = join(cwd, 'private.js');
    write('named.log', JSON.stringify({ err: { message: 'x', path, stack: `Error: x\n    at f (${path}:1:7)` } }));
    const { out, err } = node(['--require', './spy.cjs', BIN, 'pretty', 'named.log']);
    expect(err).toBe('touched named.log');
    expect(out).toContain('private.js:1:7');
    expect(out).not.toContain('hidden');
    expect(run('pretty', 'named.log').out).toBe(out);
  });

  test('a line is rendered while the input is still open', async () => {
    const child = start(['pretty']);
    child.stdin.write(FAULT);
    expect(`${await once(child.stdout, 'data')}`).toBe(REPORT);
    child.stdin.end();
    await once(child, 'close');
  });

  test('a closed pipe ends it quietly, though the input never ends', async () => {
    const child = start(['pretty']);
    child.stdout.once('data', () => child.stdout.destroy());
    const endless = function* () {
      for (;;) yield FAULT.repeat(100);
    };
    const fed = pipeline(endless, child.stdin).catch(() => {});
    expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]]);
    await fed;
  });

  test('200 MB, half of it one line, fit in a heap of 32 MB', async () => {
    const lines = `{"level":"info","code":200,"message":"${'x'.repeat(1000)}"}\n`.repeat(100);
    const log = function* (fault) {
      yield '{"err":{"code":"HUGE","message":"';
      for (let count = 0; count < 1000; count++) yield 'x'.repeat(100_000);
      yield '"}}\n';
      for (let count = 0; count < 1000; count++) yield lines + fault;
    };
    const digest = async (chunks) => {
      const hash = createHash('sha1');
      for await (const chunk of chunks) hash.update(chunk);
      return hash.digest('hex');
    };
    const child = start(['pretty'], ['--max-old-space-size=32']);
    const [got] = await Promise.all([digest(child.stdout), pipeline(log(FAULT), child.stdin)]);
    expect(got).toBe(await digest(log(REPORT)));
  });
});
