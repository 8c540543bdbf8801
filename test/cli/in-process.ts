// Runs the command in the test's own process, since starting Node takes far longer than a command does.
// What needs a process of its own, or the packed package, is in test/packed/cli.test.ts.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { afterAll, vi } from 'vitest';
import { complain } from '../../src/cli/output.ts';
import { run } from '../../src/cli/run.ts';
import { ENV, projectIn } from './support.ts';

const CHUNK = 65_536;

function sink() {
  const chunks = [];
  const write = (chunk, _encoding, done) => {
    chunks.push(chunk);
    done();
  };
  return Object.assign(new Writable({ write }), { bytes: () => Buffer.concat(chunks) });
}

/** The input in the pieces in which a pipe gives it. */
function* chunksOf(input) {
  const bytes = Buffer.from(input);
  for (let at = 0; at < bytes.length; at += CHUNK) yield bytes.subarray(at, at + CHUNK);
}

async function command(cwd, args, { input = '', env = {} } = {}) {
  const streams = { stdin: Readable.from(chunksOf(input)), stdout: sink(), stderr: sink() };
  const spies = Object.entries(streams).map(([name, stream]) => vi.spyOn(process, name, 'get').mockReturnValue(stream));
  for (const name of ['FORCE_COLOR', 'NO_COLOR', 'TERM', 'LC_ALL', 'LC_CTYPE', 'LANG'])
    vi.stubEnv(name, { ...ENV, ...env }[name]);
  const before = process.cwd();
  process.chdir(cwd);
  try {
    const status = (await run(args)).match((exitCode) => exitCode, complain);
    const bytes = streams.stdout.bytes();
    return { status, bytes, out: `${bytes}`, err: `${streams.stderr.bytes()}` };
  } finally {
    process.chdir(before);
    vi.unstubAllEnvs();
    for (const spy of spies) spy.mockRestore();
  }
}

/** Gives a function that makes projects, all of which go when the test file ends. */
export function projects() {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), 'faultline-cli-')));
  afterAll(() => rmSync(parent, { recursive: true }));
  writeFileSync(join(parent, 'package.json'), '{ "type": "module" }');
  mkdirSync(join(parent, 'node_modules'));
  symlinkSync(realpathSync(new URL('../..', import.meta.url)), join(parent, 'node_modules/faultline'), 'junction');

  return (files?) => {
    const project = projectIn(parent, files);
    return {
      ...project,
      run: (...args) => command(project.cwd, args),
      runWith: (options, ...args) => command(project.cwd, args, options),
    };
  };
}
