import fc from 'fast-check';
import { setRedaction } from 'faultline';
import { describe, expect, onTestFinished, test } from 'vitest';
import { projects } from './in-process.ts';
import { catalog, expectRefusal, fixture } from './support.ts';

const project = projects();
const LOCK = 'faults.lock.json';
const V1 = fixture('faults.lock-v1.json');
const V2 = fixture('faults.lock-v2.json');
const shop = (files?) => project({ 'shop.js': fixture('shop.js'), [LOCK]: V2, ...files });

describe('the lock file', async () => {
  test('version 2 is read, and is what --update writes', async () => {
    const { run, read } = shop();
    expect(await run('check', 'shop.js')).toMatchObject({ status: 0, out: `${LOCK} is up to date: 5 codes.\n` });
    expectRefusal(await run('check', 'shop.js', '--lock', 'api/lock.json'), /no api\/lock.json.*--update/);
    expect((await run('check', 'shop.js', '--lock', 'api/lock.json', '--update')).status).toBe(0);
    expect(read('api/lock.json')).toBe(V2);
  });

  test('version 1 passes, says what it does not guard yet, and guards the rest', async () => {
    const { run, read } = shop({ [LOCK]: V1, 'job.js': catalog({ JOB: { message: 'x', exitCode: 3 } }) });
    expect(await run('check', 'shop.js')).toMatchObject({
      status: 0,
      out: `added    NOT_FOUND: the number 1001\nRun with --update to add what is new to ${LOCK}.\n`,
    });
    expect(read(LOCK)).toBe(V1);
    expect(await run('check', 'job.js')).toMatchObject({
      status: 1,
      out: expect.stringContaining('DB_DOWN was removed'),
    });
    await run('check', 'shop.js', '--update');
    expect(read(LOCK)).toBe(V2);
  });

  test('version 3 is written only while a code has loggable keys, and guards them', async () => {
    const V3 = fixture('faults.lock-v3.json');
    const withKeys = (loggable) => catalog({ A: { message: 'a', status: 402, secret: ['card'], loggable }, B: 'b' });
    const files = { [LOCK]: V3, 'a.js': withKeys(['plan', 'cents']), 'b.js': withKeys(['card']) };
    const { run, read } = project(files);
    expect(await run('check', 'a.js')).toMatchObject({ status: 0, out: `${LOCK} is up to date: 2 codes.\n` });
    expect(await run('check', 'b.js')).toMatchObject({
      status: 1,
      out: expect.stringContaining('error    A: the field "plan" is no longer loggable'),
    });
    await run('check', 'b.js', '--update');
    expect(read(LOCK)).toContain('"version": 2');
    expect(await run('check', 'a.js')).toMatchObject({
      status: 0,
      out: expect.stringContaining('added    A: the loggable field "plan"'),
    });
    await run('check', 'a.js', '--update');
    expect(read(LOCK)).toBe(V3);
    expect((await run('docs', 'a.js')).out).toContain('- **Loggable fields:** `plan`, `cents`');
  });

  test('an exit code that version 1 could not record is no break', async () => {
    const files = {
      [LOCK]: '{ "version": 1, "codes": { "A": {} } }',
      'a.js': catalog({ A: { message: 'a', exitCode: 3 } }),
    };
    expect(await project(files).run('check', 'a.js')).toMatchObject({
      status: 0,
      out: expect.stringContaining('added    A: the exit code 3'),
    });
  });

  test('as Windows saves it', async () => {
    const { run } = shop({ [LOCK]: Buffer.from(`\ufeff${V1.replaceAll('\n', '\r\n')}`, 'utf16le') });
    expect((await run('check', 'shop.js')).status).toBe(0);
  });

  test.for([
    ['{ "version": 4, "other": [] }', /version 4.*Upgrade faultline/],
    ['{ "version": 2, "codes": { "A": { "exitCode": "3" } } }', 'A may only have'],
    [`<<<<<<< HEAD\n${V1}`, 'merge conflict'],
    [V1.slice(0, 80), 'not valid JSON'],
    ['{ "version": 3, "codes": { "A": { "loggable": "id" } } }', 'A may only have'],
    ['null', 'lacks "version"'],
    ['{ "version": 1, "codes": [] }', 'lacks "version"'],
    ['{ "version": 1, "codes": { "A": { "public": "id" } } }', 'A may only have'],
    ['{ "version": 1, "codes": { "A": null } }', 'A may only have'],
  ])('%j is refused, and never replaced', async ([text, reason]) => {
    const { run, read } = shop({ [LOCK]: text });
    expectRefusal(await run('check', 'shop.js', '--update'), reason);
    expect(read(LOCK)).toBe(text);
  });

  test('any codes and keys are sorted, a line each, and read back', async () => {
    const text = fc.string({ unit: 'binary', minLength: 1 }).filter((code) => code !== '_' && code !== 'ok');
    const property = fc.asyncProperty(fc.uniqueArray(text, { minLength: 30, maxLength: 60 }), async (random) => {
      const codes = [...new Set([...random, '__proto__', 'toString', '9', '10', 'a\n\u009b'])];
      const specs = Object.fromEntries(codes.map((code) => [code, { message: 'x', public: [code] }]));
      const { run, read } = project({ 'a.js': catalog(specs) });
      await run('check', 'a.js', '--update');
      const lines = read(LOCK).split('\n').slice(3, -3);
      expect(lines.flatMap((line) => Object.keys(JSON.parse(`{${line.replace(/,$/, '')}}`)))).toEqual(codes.sort());
      expect((await run('check', 'a.js')).out).toContain('up to date');
    });
    await fc.assert(property, { numRuns: 3 });
  });
});

describe('changes', async () => {
  const before = {
    A: { message: 'a', status: 404, public: ['id', 'kind'], secret: ['card'] },
    B: 'b',
    C: 'c',
  };
  const changedTo = async (after) => {
    const made = project({ 'before.js': catalog(before), 'a.js': catalog(after) });
    await made.run('check', 'before.js', '--update');
    return made;
  };

  test('each break is named, until it is accepted', async () => {
    const { run } = await changedTo({
      A: { message: 'a', status: 410, public: ['id'] },
      C: { message: 'c', status: 400 },
    });
    const { status, out } = await run('check', 'a.js');
    expect(status).toBe(1);
    expect(out.split('\n').slice(0, -2)).toEqual([
      'error    A: the status changed from 404 to 410',
      'error    A: the public field "kind" was removed',
      'error    A: the field "card" is no longer secret',
      'error    B was removed',
      'error    C: the status changed from none to 400',
    ]);
    expect(await run('check', 'a.js', '--update')).toMatchObject({
      status: 0,
      out: expect.stringContaining('accepted B was removed'),
    });
    expect((await run('check', 'a.js')).status).toBe(0);
  });

  test.for([
    [{ exitCode: 3 }, { exitCode: 4 }, 1, 'error    A: the exit code changed from 3 to 4'],
    [{ exitCode: 0 }, {}, 1, 'error    A: the exit code changed from 0 to none'],
    [{}, { exitCode: 3 }, 1, 'error    A: the exit code changed from none to 3'],
    [{}, { exitCode: 1 }, 0, 'added    A: the exit code 1'],
    [{ number: 7 }, { number: 8 }, 1, 'error    A: the number changed from 7 to 8'],
    [{ number: 0 }, {}, 1, 'error    A: the number changed from 0 to none'],
    [{}, { number: -7 }, 0, 'added    A: the number -7'],
    [{ number: 0x80070005, exitCode: 0 }, { number: 0x80070005, exitCode: 0 }, 0, `${LOCK} is up to date: 1 code.`],
  ])('%j to %j', async ([old, now, status, line]) => {
    const [first, second] = [old, now].map((traits) => catalog({ A: { message: 'a', ...traits } }));
    const { run } = project({ 'old.js': first, 'now.js': second });
    await run('check', 'old.js', '--update');
    const ran = await run('check', 'now.js');
    expect([ran.status, ran.out.split('\n')[0]]).toEqual([status, line]);
  });

  test('additions and new wording pass, and leave the file alone', async () => {
    const A = { ...before.A, message: 'new {id}', public: ['more', 'kind', 'id'] };
    const { run, read } = await changedTo({ ...before, A, D: 'd' });
    const { status, out } = await run('check', 'a.js');
    expect(status).toBe(0);
    expect(out).toMatch(/added +A: the public field "more"\nadded +D\n/);
    expect(read(LOCK)).not.toContain('"D"');
  });

  test('a code that is defined twice cannot be accepted or documented', async () => {
    const { run, read } = shop({ 'b.js': catalog({ NOT_FOUND: 'again', NEW: 'new' }) });
    const twice = 'NOT_FOUND is defined twice: NOT_FOUND in shop.js, default.NOT_FOUND in b.js';
    for (const flags of [[], ['--update']]) {
      expect(await run('check', 'shop.js', 'b.js', ...flags)).toMatchObject({
        status: 1,
        out: expect.stringContaining(twice),
      });
    }
    expect(read(LOCK)).toBe(V2);
    expectRefusal(await run('docs', 'shop.js', 'b.js'), twice, 1);
  });
});

describe('--messages', async () => {
  const complete = {
    'm/pt/DB_DOWN.yaml': 'message: Sem resposta de {host}',
    'm/pt/NOT_FOUND.yaml': 'message: Sem {id}\ntitle: t\nexplain: e\nhint: h',
    'm/pt/VALIDATION_FAILED.json': '{ "message": "Inválido" }',
    'm/pt/billing%2FDECLINED.yaml': 'message: Recusado {amount} por {bank}\npublicMessage: Recusado',
    'm/pt/billing%2FLIMIT.yaml': 'message: Demais {items} {ledger}',
    'm/pt/ENOENT.yaml': 'message: Falta {path}',
    'm/pt-BR/DB_DOWN.yaml': 'message: Nada de {host}',
    'm/en-GB/NOT_FOUND.yaml': 'title: Terribly sorry',
  };
  const check = (files) => shop({ ...complete, ...files }).run('check', 'shop.js', '--messages', 'm');

  test('complete translations pass, with fallbacks and keys from schemas', async () => {
    expect(await check({})).toMatchObject({ status: 0, out: `${LOCK} is up to date: 5 codes.\n` });
  });

  test('missing translations and wrong placeholders fail', async () => {
    const { status, out } = await check({
      'm/de/NOT_FOUND.yaml': 'message: Kein {userId}',
      'm/de/billing%2FDECLINED.yaml': 'message: Karte {card}\npublicMessage: Betrag {amount}',
    });
    expect(status).toBe(1);
    expect(out).toContain('error    DB_DOWN in de: missing translation of message\n');
    expect(out).toContain('error    NOT_FOUND in de: message has the unknown placeholder {userId}; it may use {id}\n');
    expect(out).toContain('message has the secret placeholder {card}; it may use {amount}, {bank}\n');
    expect(out).toContain('publicMessage has the non-public placeholder {amount}');
  });

  test('lesser gaps are listed, and pass', async () => {
    const { status, out } = await check({
      'm/pt/NOT_FOUND.yaml': 'message: Sem utilizador',
      'm/pt/DB_DOWN.yaml': 'message: No answer from {host}',
    });
    expect(status).toBe(0);
    expect(out).toContain('warning  NOT_FOUND in pt: missing translation of title, explain, hint\n');
    expect(out).toContain('warning  NOT_FOUND in pt: message leaves out {id}\n');
    expect(out).toContain('warning  DB_DOWN in pt: message is the same as the original\n');
  });

  test('a wrong directory or a broken file is refused', async () => {
    const { run } = shop({ 'de/ENOENT.yaml': 'title: t' });
    expectRefusal(await run('check', 'shop.js', '--messages', 'nowhere'), 'no directory at nowhere');
    expectRefusal(await run('check', 'shop.js', '--messages', 'de'), 'holds no locale');
    expectRefusal(await check({ 'm/pt/DB_DOWN.yaml': 'title: t\nmesage: x' }), 'DB_DOWN.yaml:2');
  });
});

test('a module that switches strict mode on does not blank what the command prints', async () => {
  onTestFinished(() => setRedaction({}));
  const strict = "import { setRedaction } from 'faultline'; setRedaction({ strict: true });";
  const { run } = project({ 'a.js': strict + catalog({ A: { message: 'The card was declined', hint: 'Pay cash' } }) });
  expect((await run('explain', 'A', '--from', 'a.js')).out).toMatch(/The card was declined.*Pay cash/s);
  expectRefusal(await run('check', 'a.js'), /no faults.lock.json/);
});
