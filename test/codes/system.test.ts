import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, renameSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { constants } from 'node:os';
import { getSystemErrorMap } from 'node:util';
import { attempt, findCause, fromThrown } from 'faultline';
import * as system from 'faultline/codes/system';
import { localize } from 'faultline/i18n';
import { describe, expect, test } from 'vitest';
import { overTheWire } from '../support/faults.ts';

const { systemFault, ...definitions } = system;
const { EACCES, EADDRINUSE, ECONNREFUSED, ECONNRESET, EISDIR, ENOENT } = system;
const failure = async (result) => (await result)._unsafeUnwrapErr();
const address = '127.0.0.1';

async function listen(port, onConnection?) {
  const server = createServer(onConnection).listen(port, address);
  await once(server, 'listening');
  return server;
}

test('every code that Node knows is there, under its own name', () => {
  const known = [...getSystemErrorMap().values()].map(([code]) => code);
  for (const code of [...known, ...Object.keys(constants.errno).filter((name) => name[0] === 'E'), 'ENOTFOUND']) {
    expect(systemFault(code)?.code).toBe(code);
  }
  for (const [code, definition] of Object.entries(definitions)) expect(systemFault(code)).toBe(definition);
});

test('Linux errno 1 to 133 are there, but for the two that Linux does not use', () => {
  const numbers = Array.from({ length: 133 }, (_, index) => index + 1);
  expect(numbers.filter((number) => systemFault(number)?.traits.number !== number)).toEqual([41, 58]);
  expect([11, 35, 95, 133].map((number) => systemFault(number).code)).toEqual([
    'EAGAIN',
    'EDEADLK',
    'ENOTSUP',
    'EHWPOISON',
  ]);
});

test.runIf(process.platform === 'linux')("the numbers are the kernel's", () => {
  for (const [code, number] of Object.entries(constants.errno)) expect(systemFault(code).traits.number).toBe(number);
});

test.each([0, -2, 134, 2.5, NaN, '2', 'enoent', 'toString', 'systemFault', undefined])('%s has none', (key) => {
  expect(systemFault(key)).toBeUndefined();
});

test('the common ones have an explanation and a hint', () => {
  const explained = Object.values(definitions).filter(({ traits }) => traits.explain && traits.hint);
  expect(explained).toHaveLength(24);
  expect(explained).toEqual(expect.arrayContaining([ENOENT, EACCES, EADDRINUSE, ECONNREFUSED]));
});

test.each([
  [undefined, ''],
  [{ path: 'a', dest: 'b', syscall: 'rename' }, ': a -> b (rename)'],
  [{ address: '::1', port: 80 }, ': [::1]:80'],
  [{ hostname: 'db' }, ': db'],
  [{ port: 80 }, ': port 80'],
])('a fault made by hand says where (%#)', (context, where) => {
  expect(EACCES(context).message).toBe(`Permission is denied${where}`);
});

describe('a real failure', () => {
  test('to read a missing file', async () => {
    const fault = await failure(attempt(() => readFile('/no/such/file'), [ENOENT, EACCES]));
    expect(fault).toMatchObject({ code: 'ENOENT', name: 'Error', context: { syscall: 'open' }, traits: ENOENT.traits });
    expect(fault.context.path).toMatch(/no.such.file$/);
    expect(overTheWire(fault, [ENOENT])).toEqual(fault);
    const de = { ENOENT: { message: '{path} fehlt', hint: 'Pfad prüfen' } };
    expect(localize(fault, { de }, 'de')).toMatchObject({
      message: `${fault.context.path} fehlt`,
      traits: { hint: 'Pfad prüfen', title: ENOENT.traits.title },
    });
  });

  test('to rename, to spawn, or with no path', async () => {
    expect((await failure(attempt(() => renameSync('no-a', 'no-b'), ENOENT))).context.dest).toMatch(/no-b$/);
    expect(fromThrown(spawnSync('no-such-command').error, ENOENT).context.path).toBe('no-such-command');
    expect((await failure(attempt(() => readFileSync('.'), EISDIR))).code).toBe('EISDIR');
  });

  test('that is not listed is UNEXPECTED', async () => {
    const fault = await failure(attempt(() => readFile('/no/such/file'), [EACCES]));
    expect(fault.code).toBe('UNEXPECTED');
    expect(findCause(fault, ENOENT).traits).toBe(ENOENT.traits);
  });

  test('to listen on a port in use, and to fetch from a closed one', async () => {
    const server = await listen(0);
    const { port } = server.address();
    const taken = await failure(attempt(() => listen(port), [EADDRINUSE]));
    await once(server.close(), 'close');
    expect(taken).toMatchObject({ code: 'EADDRINUSE', context: { syscall: 'listen', address, port } });

    expect(await failure(attempt(() => fetch(`http://${address}:${port}`), [ECONNREFUSED]))).toMatchObject({
      code: 'ECONNREFUSED',
      context: { syscall: 'connect', address, port },
      traits: { retryable: true },
    });

    // With several addresses to try, Node gives an AggregateError that has the code and no `syscall`.
    const both = [address, '::1'].map((each, index) => ({ address: each, family: index ? 6 : 4 }));
    const lookup = (_host, _options, done) => done(null, both);
    const several = () => once(connect({ host: 'localhost', port, lookup, autoSelectFamily: true }), 'connect');
    expect(await failure(attempt(several, ECONNREFUSED))).toMatchObject({
      code: 'ECONNREFUSED',
      name: 'AggregateError',
    });
  });

  test('of a TLS handshake that the server cuts off', async () => {
    const server = await listen(0, (socket) => socket.once('data', () => socket.end()));
    const fault = await failure(attempt(() => fetch(`https://${address}:${server.address().port}`), [ECONNRESET]));
    server.close();
    expect(fault.code).toBe('ECONNRESET');
  });
});

test('a field of the wrong type does not pass for a typed one', () => {
  const error = (fields) => Object.assign(new Error('x'), { code: 'ENOENT', ...fields });
  expect(fromThrown(error({ path: 42 }), ENOENT).code).toBe('UNEXPECTED');
  expect(fromThrown(error({ path: null }), ENOENT)).toMatchObject({ code: 'ENOENT', context: { path: undefined } });
});
