import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { fullMessage } from 'faultline';
import { describe, expect, test } from 'vitest';
import { projects } from './in-process.ts';

const project = projects();

const { cwd, node, write, runWith } = project();
const pretty = async (input, env?) => {
  const ran = await runWith({ input, env }, 'pretty');
  expect([ran.status, ran.err]).toEqual([0, '']);
  return ran;
};

const FAULT = '{"$fault":1,"code":"LOST","message":"Größe 日本","context":{}}\n';
const REPORT = (await pretty(FAULT)).out;

test("each line that is shown for a server brings it the default logger's entries", async () => {
  write('server.js', "import { log } from 'faultline/log'; log(new Error('lost'));");
  const manual = readFileSync(new URL('../../docs/cli.md', import.meta.url), 'utf8');
  const helps = [await runWith({}, '--help'), await runWith({}, 'pretty', '--help')].map(({ out }) => out);
  const lines = [manual, ...helps].flatMap((text) => text.match(/node server\.js[^|]*(?=\|)/g));
  for (const line of new Set(lines)) {
    const piped = execFileSync('sh', ['-c', line], { cwd, stdio: 'pipe' });
    expect((await pretty(piped)).out).toMatch(/ERROR lost\n/);
  }
});

describe('what loggers write', () => {
  const WITH_HELP = [
    [
      "pino({ serializers: { err: toLog } }).error({ err: fault, order: 5 }, 'failed')",
      /^\S+Z ERROR failed \{.*"order":5\}\n/,
    ],
    ['log(fault, pino())', /^\S+Z ERROR No user 7/],
    ['log(fault)', /^\S+Z ERROR No user 7/],
    ["make(winstonFormat()).warn('failed', fault)", /^\S+Z WARN failed/],
    ["make(winstonFormat()).error('failed', toError(fault))", /^\S+Z ERROR failed No user 7.*\n\S+ LOST/],
    ['console.log(JSON.stringify(serialize(fault)))', /^\S+ LOST/],
    ['console.log(JSON.stringify(serializeResult(err(fault))))', /^\{"ok":false\}\nerror:\n/],
    ['pino().info({ job: { tries: [serialize(fault)] } })', /\njob\.tries\.0:\n/],
  ];
  const WITHOUT_HELP = [
    ['pino().error(error)', /TypeError: outer\n.*RangeError: inner\n.*app\.js:5/s],
    ['pino().error(new AggregateError([error], "many"))', /AggregateError: many\n.*TypeError: outer/s],
    ['pino().error({ err: { ...fault, cause: undefined } })', /\n\S+ LOST: No user 7/],
    ['make(errors({ stack: true })).error(error)', /Z ERROR\n\S+ TypeError: outer\n.*app\.js:5/s],
    ["make().error('failed', error)", /TypeError: failed outer\n.*app\.js:5/s],
    ["make().error('failed', { error: fault })", /ERROR failed\nerror:\n\S+ LOST: No user 7/],
    ['make(); throw error', /TypeError: uncaughtException: outer\n.*app\.js:5/s],
  ];
  const WITH_SECRETS = [
    "make(errors({ stack: true })).error(Object.assign(error, { password: 'hunter2' }))",
    "pino().error(new Error('connect postgres://u:hunter2@h/db'))",
    "pino().error({ error: fault, req: { headers: { authorization: 'hunter2' } } })",
    "pino().error({ f: defineFault('A', { message: 'a', secret: ['pin'] })({ pin: 'hunter2' }) }, 'not hunter2')",
  ];

  // One program runs them all, and the one that crashes it comes last.
  const bodies = [...WITH_SECRETS, ...[...WITH_HELP, ...WITHOUT_HELP].map(([body]) => body)];
  write(
    'app.js',
    `import makePino from 'pino';
     import winston from 'winston';
     import { defineFault, err, serialize, serializeResult, toError } from 'faultline';
     import { log, toLog, winstonFormat } from 'faultline/log';
     const failing = () => new TypeError('outer', { cause: new RangeError('inner') });
     const LOST = defineFault('LOST', { message: 'No user {id}', hint: 'Look again' });
     const pino = (options = {}) => makePino(options, makePino.destination({ sync: true }));
     const { combine, errors, json, timestamp } = winston.format;
     const bodies = [${bodies.map((body) => `(error, fault, make) => { ${body} }`)}];
     for (const body of bodies) {
       const make = (...formats) => winston.createLogger({
         format: combine(...formats, timestamp(), json()),
         transports: [new winston.transports.Console({ handleExceptions: body === bodies.at(-1) })],
       });
       const error = failing();
       body(error, LOST({ id: 7 }, { cause: error }), make);
       await new Promise((resolve) => setTimeout(resolve, 5));
       console.log('----');
       console.error('----');
     }`,
  );
  const ran = node(['app.js']);
  const logged = async (body) => {
    const [out, err] = [ran.out, ran.err].map((all) => all.split('----\n')[bodies.indexOf(body)]);
    return (await pretty(out + err)).out;
  };

  test.for(WITH_HELP)('%s', async ([body, header]) => {
    const out = await logged(body);
    expect(out).toMatch(header);
    expect(out).toMatch(/LOST: No user 7\n.*TypeError: outer.*RangeError: inner.*app\.js:5.*Look again/s);
  });

  test.for(WITHOUT_HELP)("%s, without Faultline's help", async ([body, expected]) => {
    expect(await logged(body)).toMatch(expected);
  });

  test.for(WITH_SECRETS)('the heading is redacted: %s', async (body) => {
    const out = await logged(body);
    expect(out.split('\n')[0]).toContain('[redacted]');
    expect(out).not.toContain('hunter2');
  });

  test('other fields are kept exactly, and cannot steer a terminal', async () => {
    const fault = FAULT.replace('Größe', '\\u001b[2J').trim();
    const { out } = await pretty(
      `{"level":35,"msg":"a\\n\\u001b]0;","id":12345678901234567890,"k":"\u009b","err":${fault}}`,
    );
    expect(out.split('\n')[0]).toBe('a\\n\\x1b]0; {"level":35,"id":"12345678901234567890","k":"\\u009b"}');
    expect(out).not.toContain('\u001b');
  });

  test('colour follows the environment', async () => {
    expect((await pretty(FAULT, { FORCE_COLOR: '1' })).out).toContain('\u001b[');
  });
});

describe('what other tools make of a line', () => {
  const ENTRY = `{"level":50,"msg":"failed","err":${FAULT.trim()}}`;

  test.for([
    ['docker compose', 'api-1  | '],
    ['docker compose in colour', '\u001b[36mapi-1  |\u001b[0m '],
    ['kubectl', '[pod/api-7d9/api] 2026-01-05T10:00:00.123456789Z '],
    ['a container runtime', '2026-01-05T10:00:00.123456789Z stderr F '],
    ['journald', 'Jan 05 10:00:00 host api[412]: '],
    ['Lambda', '2026-01-05T10:00:00.123Z\t8f5e\tERROR\t'],
    ['a text logger', 'ERROR Cannot parse {"a": {"b": 1}} or {"c '],
    ['Loki', '2026-01-05T10:00:00Z {app="api"} '],
  ])('the prefix of %s is kept', async ([, prefix]) => {
    expect((await pretty(`${prefix}${ENTRY}\n`)).out).toBe(`${prefix}ERROR failed\n${REPORT}`);
  });

  test('text around an entry is kept, redacted and safe', async () => {
    const { out } = await pretty(`db://u:hunter2@h \u001b[2J${ENTRY} after 5 ms\r\n`);
    expect(out).toBe(`db://u:[redacted]@h \\x1b[2JERROR failed after 5 ms\n${REPORT}`);
  });

  test.for([
    ['Docker', { log: `${ENTRY}\n`, stream: 'stderr', time: 'T' }, 'T {"stream":"stderr"} ERROR failed'],
    ['CloudWatch', { timestamp: 1.7e12, message: `8f5e\t${ENTRY}` }, '2023-11-14T22:13:20.000Z 8f5e\tERROR failed'],
    ['journald', { _PID: '412', MESSAGE: ENTRY }, '{"_PID":"412"} ERROR failed'],
    ['both', { id: 1, message: JSON.stringify({ log: ENTRY }) }, '{"id":1} ERROR failed'],
  ])('a line inside an entry of %s', async ([, entry, heading]) => {
    expect((await pretty(JSON.stringify(entry))).out).toBe(`${heading}\n${REPORT}`);
  });

  const stack = 'TypeError: no user\n    at load (/srv/a.js:3:9)';
  const [type, message] = ['TypeError', 'no user'];
  const lambda = { errorType: type, errorMessage: message };

  test.for([
    { 'log.level': 'error', message: 'failed', error: { type, message, stack_trace: stack } },
    { 'log.level': 'error', 'error.type': type, 'error.message': message, 'error.stack_trace': stack },
    { error: { stack_trace: stack } },
    { attributes: { 'exception.type': type, 'exception.message': message, 'exception.stacktrace': stack } },
    { 'error.kind': type, 'error.message': message, 'error.stack': stack },
    { severity: 'ERROR', message, stack_trace: stack },
    { ...lambda, stack: stack.split('\n') },
    { ...lambda, trace: stack.split('\n') },
    { level: 'ERROR', message: { ...lambda, stackTrace: stack.split('\n') } },
  ])('the error in %j', async (entry) => {
    const { out } = await pretty(JSON.stringify(entry));
    expect(out.slice(out.indexOf('✖'))).toBe('✖ TypeError: no user\n\n  (remote)\n  at load  /srv/a.js:3:9\n\n');
  });

  test('a line in which no layer has an error passes', async () => {
    const lines = [
      'api-1  | {"level":30,"message":"deployed","stack":["node","redis"],"code":"OK"}',
      JSON.stringify({ log: '{"level":30,"message":"x","code":200}\n', stream: 'stdout' }),
      `api-1  | ${ENTRY.slice(0, -1)}`,
      `[${ENTRY}]`,
      `{"level": 50, "err": ${FAULT.trim()}`,
    ].join('\n');
    expect((await pretty(lines)).out).toBe(lines);
  });

  test('any text before an entry that opens no object and holds no credential is kept', async () => {
    const prefix = fc
      .stringMatching(/^[\w |:[\]().,/-]{0,30}[|:] $/)
      .filter((text) => !fullMessage(text).includes('[redacted]'));
    await fc.assert(
      fc.asyncProperty(prefix, async (text) => {
        expect((await pretty(text + ENTRY)).out).toBe(`${text}ERROR failed\n${REPORT}`);
      }),
    );
  });
});

describe('other lines', async () => {
  test('pass byte for byte', async () => {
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
    expect((await pretty(lines.join('\n'))).out).toBe(lines.join('\n'));
  });

  test('so do any bytes, between faults that are still found', async () => {
    const line = fc.oneof(fc.uint8Array({ maxLength: 9000, size: 'max' }), fc.json(), fc.constant(null));
    const property = fc.asyncProperty(fc.array(line, { minLength: 200, maxLength: 300 }), async (lines) => {
      const joined = (fault) =>
        Buffer.concat(
          [null, ...lines].flatMap((each) => (each === null ? [fault] : [each, '\n'])).map((each) => Buffer.from(each)),
        );
      expect((await pretty(joined(FAULT))).bytes.equals(joined(REPORT))).toBe(true);
    });
    await fc.assert(property, { numRuns: 5 });
  });
});

describe('input', async () => {
  test.for([
    ['a byte-order mark and CRLF', Buffer.from(`\ufeff${FAULT.trim()}\r\n`)],
    ['UTF-16LE', Buffer.from(`\ufeff${FAULT}`, 'utf16le')],
    ['UTF-16BE with no mark', Buffer.from(FAULT, 'utf16le').swap16()],
    ['no last line break', FAULT.trim()],
  ])('%s', async ([, input]) => {
    expect(REPORT).toMatch(/^\S+ LOST: Größe 日本\n/);
    expect((await pretty(input)).out).toBe(REPORT);
  });

  test('files and stdin, in order', async () => {
    write('a.log', 'cut off');
    write('b.log', FAULT);
    expect((await runWith({ input: 'piped\n' }, 'pretty', 'a.log', '-', 'b.log')).out).toBe(
      `cut off\npiped\n${REPORT}`,
    );
  });
});
