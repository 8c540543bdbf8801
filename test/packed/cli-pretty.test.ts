import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BIN, ENV, project } from '../cli/support.ts';

const { node, write, run, start, cwd } = project();
const pretty = (input, env = ENV) => {
  const ran = node([BIN, 'pretty'], { input, env });
  expect([ran.status, ran.err]).toEqual([0, '']);
  return ran;
};

const FAULT = '{"$fault":1,"code":"LOST","message":"Größe 日本","context":{}}\n';
const REPORT = pretty(FAULT).out;

describe('what loggers write', () => {
  const logged = (body) => {
    write(
      'app.js',
      `import pino from 'pino';
       import winston from 'winston';
       import { defineFault, err, serialize, serializeResult } from 'faultline';
       import { log, toLog, winstonFormat } from 'faultline/log';
       const error = new TypeError('outer', { cause: new RangeError('inner') });
       const fault = defineFault('LOST', { message: 'No user {id}', hint: 'Look again' })({ id: 7 }, { cause: error });
       const { combine, errors, json, timestamp } = winston.format;
       const make = (...formats) => winston.createLogger({
         format: combine(...formats, timestamp(), json()),
         transports: [new winston.transports.Console({ handleExceptions: true })],
       });
       ${body}`,
    );
    const { out, err } = node(['app.js']);
    return pretty(out + err).out;
  };
  const WHOLE = /LOST: No user 7\n.*TypeError: outer.*RangeError: inner.*app\.js:5.*Look again/s;

  test.for([
    [
      "pino({ serializers: { err: toLog } }).error({ err: fault, order: 5 }, 'failed')",
      /^\S+Z ERROR failed \{.*"order":5\}\n/,
    ],
    ['log(fault, pino())', /^\S+Z ERROR No user 7/],
    ['log(fault)', /^\S+Z ERROR No user 7/],
    ["make(winstonFormat()).warn('failed', fault)", /^\S+Z WARN failed/],
    ['console.log(JSON.stringify(serialize(fault)))', /^\S+ LOST/],
    ['console.log(JSON.stringify(serializeResult(err(fault))))', /^\{"ok":false\}\nerror:\n/],
    ['pino().info({ job: { tries: [serialize(fault)] } })', /\njob\.tries\.0:\n/],
  ])('%s', ([body, header]) => {
    const out = logged(body);
    expect(out).toMatch(header);
    expect(out).toMatch(WHOLE);
  });

  test.for([
    ['pino().error(error)', /TypeError: outer\n.*RangeError: inner\n.*app\.js:5/s],
    ['pino().error(new AggregateError([error], "many"))', /AggregateError: many\n.*TypeError: outer/s],
    ['pino().error({ err: { ...fault, cause: undefined } })', /\n\S+ LOST: No user 7/],
    ['make(errors({ stack: true })).error(error)', /Z ERROR\n\S+ TypeError: outer\n.*app\.js:5/s],
    ["make().error('failed', error)", /TypeError: failed outer\n.*app\.js:5/s],
    ["make().error('failed', { error: fault })", /ERROR failed\nerror:\n\S+ LOST: No user 7/],
    ['make(); throw error', /TypeError: uncaughtException: outer\n.*app\.js:5/s],
  ])("%s, without Faultline's help", ([body, expected]) => expect(logged(body)).toMatch(expected));

  test.for([
    "make(errors({ stack: true })).error(Object.assign(error, { password: 'hunter2' }))",
    "pino().error(new Error('connect postgres://u:hunter2@h/db'))",
    "pino().error({ error: fault, req: { headers: { authorization: 'hunter2' } } })",
    "pino().error({ f: defineFault('A', { message: 'a', secret: ['pin'] })({ pin: 'hunter2' }) }, 'not hunter2')",
  ])('the heading is redacted: %s', (body) => {
    const out = logged(body);
    expect(out.split('\n')[0]).toContain('[redacted]');
    expect(out).not.toContain('hunter2');
  });

  test('other fields are kept exactly, and cannot steer a terminal', () => {
    const fault = FAULT.replace('Größe', '\\u001b[2J').trim();
    const { out } = pretty(`{"level":35,"msg":"a\\n\\u001b]0;","id":12345678901234567890,"k":"\u009b","err":${fault}}`);
    expect(out.split('\n')[0]).toBe('a\\n\\x1b]0; {"level":35,"id":"12345678901234567890","k":"\\u009b"}');
    expect(out).not.toContain('\u001b');
  });

  test('colour follows the environment', () => {
    expect(pretty(FAULT, { ...ENV, FORCE_COLOR: '1' }).out).toContain('\u001b[');
  });
});

describe('other lines', () => {
  test('pass byte for byte', () => {
    const lines = [
      '\ufeffplain text\r',
      '',
      '{ "level": 30,  "msg": "hi", "n": 1.0 }',
      '{"level":"info","message":"deployed","stack":"production","code":"OK"}',
      '{"level":30,"msg":"coupon","code":"SAVE10","message":"applied","context":{"cart":1}}',
      '{"level":"info","coupon":{"code":"SAVE10","message":"applied","context":{}}}',
      '{"message":"x","error":null}',
      FAULT.slice(0, -9),
      FAULT.replace(':1', ':2').trim(),
      `{"message":"x","code":${'['.repeat(100_000)}${']'.repeat(100_000)}}`,
      '\u001b[31mred\u001b[0m, and no line break',
    ];
    expect(pretty(lines.join('\n')).out).toBe(lines.join('\n'));
  });

  test('so do any bytes, between faults that are still found', () => {
    const line = fc.oneof(fc.uint8Array({ maxLength: 9000, size: 'max' }), fc.json(), fc.constant(null));
    const property = fc.property(fc.array(line, { minLength: 200, maxLength: 300 }), (lines) => {
      const joined = (fault) =>
        Buffer.concat(
          [null, ...lines].flatMap((each) => (each === null ? [fault] : [each, '\n'])).map((each) => Buffer.from(each)),
        );
      expect(pretty(joined(FAULT)).bytes.equals(joined(REPORT))).toBe(true);
    });
    fc.assert(property, { numRuns: 5 });
  });
});

describe('input', () => {
  test.for([
    ['a byte-order mark and CRLF', Buffer.from(`\ufeff${FAULT.trim()}\r\n`)],
    ['UTF-16LE', Buffer.from(`\ufeff${FAULT}`, 'utf16le')],
    ['UTF-16BE with no mark', Buffer.from(FAULT, 'utf16le').swap16()],
    ['no last line break', FAULT.trim()],
  ])('%s', ([, input]) => {
    expect(REPORT).toMatch(/^\S+ LOST: Größe 日本\n/);
    expect(pretty(input).out).toBe(REPORT);
  });

  test('files and stdin, in order', () => {
    write('a.log', 'cut off');
    write('b.log', FAULT);
    expect(node([BIN, 'pretty', 'a.log', '-', 'b.log'], { input: 'piped\n' }).out).toBe(`cut off\npiped\n${REPORT}`);
  });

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
});

describe('streaming', () => {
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
      for (let count = 0; count < 1000; count++) yield lines + fault.repeat(10);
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
