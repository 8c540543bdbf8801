import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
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
}
