import { exec, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { deserialize, fromThrown, redact, serialize, validateSync } from 'faultline';
import { ENOENT } from 'faultline/codes/system';
import { fromResponse } from 'faultline/http';
import { parse } from 'graphql';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { inStrictMode } from './support.ts';

inStrictMode();

const failureOf = (call) => (async () => call())().then(expect.unreachable, (thrown) => thrown);

test.each([
  ['a missing file', () => readFile('/ann/missing'), { syscall: 'open' }],
  ['exec', () => promisify(exec)('sh -c "echo ann; exit 3"'), { program: 'sh', exitCode: 3 }],
  ['exec, after a variable', () => promisify(exec)('WHO=bin/ann sh -c "exit 3"'), { exitCode: 3 }],
  ['execFileSync', () => execFileSync('/bin/sh', ['-c', 'kill $$ # ann']), { program: 'sh', signal: 'SIGTERM' }],
  ['spawn', () => once(spawn('no-such-tool', ['ann']), 'exit'), { syscall: 'spawn', program: 'no-such-tool' }],
  ['spawn, from a folder with a space', () => once(spawn('/home/ann smith/tool'), 'exit'), { syscall: 'spawn' }],
  ['a parser', () => parse('{\n  ann(\n}'), { line: 3 }],
  ['a validator', () => z.record(z.string(), z.number()).parse({ ann: 'x' }), { rules: ['invalid_type'] }],
])('the facts of %s, also from the wire', async (name, call, facts) => {
  const error = await failureOf(call);
  expect(redact(error).context).toEqual(facts);
  expect(redact(fromThrown(error)).context).toEqual(facts);
  expect(redact(deserialize(serialize(error))).context, name).toEqual(facts);
});

test("an error that has become a definition's fault keeps its facts", async () => {
  const fault = fromThrown(await failureOf(() => readFile('/ann/missing')), [ENOENT]);
  expect(redact(fault)).toMatchObject({ code: 'ENOENT', context: { syscall: 'open' } });
  const { error } = validateSync(z.string().min(5), 'ann');
  expect(redact(error).context).toEqual({ issues: '[redacted]', rules: ['too_small'] });
});

test("fromResponse's fault keeps the status", async () => {
  const { error } = await fromResponse(new Response('Ann is unknown', { status: 503 }));
  expect(redact(error)).toMatchObject({ code: 'SERVICE_UNAVAILABLE', traits: { retryable: true } });
  expect(redact(error).context).toEqual({ upstream: { status: 503 } });
});

const withFields = (fields) => redact(Object.assign(new Error('UNIQUE constraint failed: ann.ann'), fields));

test("a mail server's reply, in nodemailer's form", () => {
  const fields = { code: 'EENVELOPE', response: '550 No ann@a.example', responseCode: 550, command: 'RCPT TO' };
  expect(withFields(fields).context).toEqual({ upstream: { smtpStatus: 550 } });
});

test.each([
  { syscall: 'ann', code: 'ENOENT', errno: -2 },
  { syscall: 'open' },
  { code: '23505', table: 'ann', constraint: 'ann', column: 'ann' },
  { code: 'SQLITE_ERROR' },
  { code: '23505', severity: 'ERROR', routine: 'x', table: 'ann@a.example' },
  { code: 5 },
  { status: 404, upstream: { status: 404 }, responseCode: 550 },
  { line: 7, column: 7 },
  { name: 'SyntaxError', line: 7 },
  { cmd: 'ann', exitCode: 7, signal: 'SIGTERM' },
  { issues: [{ code: 'too_small' }] },
])('a value that merely sits under a key is no fact: %j', (fields) => {
  expect(withFields(fields).context).toEqual({});
});

test("a rule that is not a validator's own word is not named", () => {
  expect(withFields({ issues: [{ code: 'ann', path: [], message: '' }] }).context).toEqual({ rules: ['other'] });
});
