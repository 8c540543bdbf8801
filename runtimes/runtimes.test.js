import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { Worker } from 'node:worker_threads';
import { HOSTS, installed } from './hosts.js';

const cwd = mkdtempSync(join(tmpdir(), 'faultline-runtimes-'));
const written = {};

before(() => {
  const npm = (folder, ...args) => execFileSync('npm', args, { cwd: folder, stdio: 'pipe' });
  npm(new URL('..', import.meta.url), 'pack', '--ignore-scripts', '--pack-destination', cwd);
  const [tarball] = readdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true, "type": "module" }');
  npm(cwd, 'install', '--prefer-offline', '--no-audit', '--no-fund', `./${tarball}`);
  cpSync(new URL('consumer', import.meta.url), cwd, { recursive: true });
});
after(() => rmSync(cwd, { recursive: true }));

function inHost(host, expression) {
  writeFileSync(
    join(cwd, 'main.js'),
    `import { observe, read, write } from './suite.js'; export default async () => (${expression});`,
  );
  return host(cwd, 'main.js');
}

for (const [name, host] of Object.entries(HOSTS)) {
  test(`the portable entry points work in ${name}`, async () => {
    const { wire, ...observed } = await inHost(host, '{ ...(await observe()), wire: write() }');
    written[name] = wire;
    assert.deepEqual(observed, {
      frozen: true,
      matched: 'Declined by Nord',
      bridged: true,
      aborted: 'ABORTED',
      timedOut: ['TIMEOUT', 'finally'],
      retried: 'TIMEOUT',
      summary: '[Response] 502',
      either: 1,
      codes: [true, 'ENOENT', 'ERROR_ACCESS_DENIED', 'an instance of Map'],
      nodeClass: true,
      translated: 'Von Nord abgelehnt',
      overHttp: ['DECLINED', { bank: 'Nord' }],
      topFrames: ['chargeCard', 'chargeCard'],
      logged: ['[redacted]', 'TypeError', true],
      reported: true,
      themed: true,
    });
  });
}

for (const [name, host] of Object.entries(HOSTS)) {
  test(`${name} reads what every runtime wrote`, async () => {
    const expected = {
      message: 'Declined by Nord: socket closed',
      values: [0, true, 7, '[redacted]'],
      topFrame: 'chargeCard',
      unchanged: true,
    };
    const texts = Object.keys(HOSTS).map((writer) => written[writer]);
    assert.deepEqual(
      await inHost(host, `${JSON.stringify(texts)}.map(read)`),
      texts.map(() => expected),
    );
  });
}

for (const [name, host] of Object.entries(HOSTS)) {
  test(`faultline/mini reads what fetch gives in ${name}`, async (context) => {
    // In a thread of its own, since this one waits for the host.
    const server = new Worker(new URL('server.js', import.meta.url));
    context.after(() => server.terminate());
    const [origins] = await once(server, 'message');
    const main = `import { observe } from './mini.js'; export default () => observe(${JSON.stringify(origins)});`;
    writeFileSync(join(cwd, 'main.js'), main);
    assert.deepEqual(await host(cwd, 'main.js', origins.open), {
      refused: 'CONNECTION_FAILED',
      dropped: 'CONNECTION_FAILED',
      cut: 'CONNECTION_FAILED',
      unlisted: ['UNEXPECTED', true],
      aborted: 'ABORTED',
      timedOut: 'TIMEOUT',
      problem: ['DECLINED', { bank: 'Nord', retryAfter: 7 }, 'Von Nord abgelehnt'],
      fields: { 'items.0.quantity': ['Must be positive'] },
      thrown: ['Card [redacted] was declined by Nord', true],
    });
  });
}

function assertSucceeds(program, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [installed(program), ...args], {
    cwd,
    encoding: 'utf8',
  });
  assert.equal(status, 0, stdout + stderr);
}

test('a CommonJS consumer passes under Jest', () => {
  assertSucceeds('jest/bin/jest.js', '--testMatch', '**/*.test.cjs');
});

for (const version of ['oldest', '5.9', '7']) {
  test(`a consumer type-checks with TypeScript ${version}`, () => {
    cpSync(join(cwd, 'types.mts'), join(cwd, 'types.cts'));
    const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022'];
    assertSucceeds(`typescript-${version}/bin/tsc`, ...flags, 'types.mts', 'types.cts');
  });

  test(`TypeScript ${version} says how to mend a mistake`, () => {
    const tsc = [
      installed(`typescript-${version}/bin/tsc`),
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      '--pretty',
    ];
    const { stdout } = spawnSync(process.execPath, [...tsc, 'mistakes.mts'], { cwd, encoding: 'utf8' });
    const advice = [...readFileSync(join(cwd, 'mistakes.mts'), 'utf8').matchAll(/; \/\/ (.*)/g)].map(
      ([, text]) => text,
    );
    // Each message is followed by the line of source, whose comment must not pass for the message.
    const messages = stripVTControlCharacters(stdout)
      .replace(/; \/\/ .*/g, '')
      .split(/^mistakes\.mts:/m)
      .slice(1);
    assert.equal(messages.length, advice.length, stdout);
    for (const [index, text] of advice.entries()) assert.ok(messages[index].includes(text), messages[index]);
  });
}
