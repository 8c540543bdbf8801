import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Writable } from 'node:stream';
import { err, ok, type Result } from 'neverthrow';
import { attempt } from '../bridge/attempt.ts';
import type { AnyFault } from '../fault/fault.ts';
import { read } from '../fault/inspect.ts';
import { describe } from '../foreign/describe.ts';
import { render } from '../report/render.ts';
import { withoutStrict } from '../secrets/strict.ts';
import { UNWRITABLE } from './faults.ts';

function ignore(): void {}

/** Keeps what the user's modules print out of the command's own output. */
export function divertStdout(): void {
  process.stdout.write = process.stderr.write.bind(process.stderr);
}

/** Writes to stdout, and waits until that is done. Gives false once the reader has gone, which is no failure. */
export function print(data: string | Uint8Array): Promise<Result<boolean, AnyFault>> {
  // The callback below gets the error too.
  if (!process.stdout.listeners('error').includes(ignore)) process.stdout.on('error', ignore);
  return new Promise((resolve) => {
    // `process.stdout.write` may have been diverted.
    Writable.prototype.write.call(process.stdout, data, 'utf8', (cause) => {
      const isClosed = /^(EPIPE|ECONNRESET|EOF)$/.test(`${read(cause, 'code')}`);
      resolve(cause && !isClosed ? err(UNWRITABLE({ path: 'stdout' }, { cause })) : ok(!cause));
    });
  });
}

/** Writes a file, and the directories above it. With `wx` it never replaces one. */
export function save(path: string, text: string, flag: 'w' | 'wx' = 'w'): Result<void, AnyFault> {
  const write = (): void => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag });
  };
  return attempt(write, (cause) => UNWRITABLE({ path }, { cause }));
}

/** Reports a failure on one line of stderr, and returns the exit code for it. */
export function complain(failure: unknown): number {
  process.stderr.write(`faultline: ${withoutStrict(() => render(failure, { layout: 'line', width: Infinity }))}\n`);
  return describe(failure).traits?.exitCode === 1 ? 1 : 2;
}
