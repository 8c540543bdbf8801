import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { describe, test } from 'vitest';

// The real SDK, with a transport that takes a moment as a network does, and then prints what it has kept.
const SENTRY = `
  import * as Sentry from '@sentry/node';
  import { defineFault, err, guard, toError, unwrap } from 'faultline';
  import { install } from 'faultline/node';
  const startSentry = (delay = 100) => Sentry.init({
    dsn: 'http://key@127.0.0.1/1',
    sendClientReports: false,
    transport: () => ({
      async send([, items]) {
        await new Promise((done) => setTimeout(done, delay));
        for (const [{ type }, event] of items) if (type === 'event') console.log(event.exception.values.at(-1).value);
        return {};
      },
      flush: async () => true,
    }),
  });
  const STOP = defineFault('STOP', { message: 'Stopped', exitCode: 3 });
`;

function run(code, flags = []) {
  return new Promise((done) => {
    const args = [...flags, '--input-type=module', '-e', SENTRY + code];
    const child = execFile(process.execPath, args, { env: {} }, (_, stdout, stderr) =>
      done({
        sent: stdout.split('\n').filter(Boolean),
        reports: stderr.split('✖ STOP').length - 1,
        status: child.exitCode,
      }),
    );
  });
}

describe.concurrent('a crash', () => {
  const BUSY = 'setInterval(() => {}, 1000);';

  test.for([
    ['startSentry(); install(); throw toError(STOP())', []],
    [`install(); startSentry(); ${BUSY} setTimeout(() => { throw toError(STOP()) })`, []],
    ['startSentry(); install(); Promise.reject(toError(STOP()))', []],
    [`startSentry(); ${BUSY} Promise.reject(toError(STOP()))`, ['--import', 'faultline/register']],
    ['startSentry(); throw toError(STOP())', ['--require', 'faultline/register']],
    [`startSentry(2500); install({ waitMs: 60_000 }); throw toError(STOP())`, []],
  ])('reaches Sentry once, and keeps its report and exit code (%#)', async ([code, flags], { expect }) => {
    expect(await run(code, flags)).toEqual({ sent: ['Stopped'], reports: 1, status: 3 });
  });

  test('does not wait for ever for a transport that hangs', async ({ expect }) => {
    expect(await run('startSentry(1e9); install(); throw toError(STOP())')).toEqual({
      sent: [],
      reports: 1,
      status: 3,
    });
  });
});

test("Sentry's Express handler passes over a 404 however it is raised, and reports a 500", async ({ expect }) => {
  const { sent } = await run(`
    startSentry(0);
    const { default: express } = await import('express');
    const { problemHandler, route } = await import('faultline/express');
    const GONE = defineFault('GONE', { message: 'Gone', status: 404 });
    const handlers = {
      err: route(() => err(GONE())),
      guard: route(() => guard(false, GONE())),
      unwrap: route(() => unwrap(err(GONE()))),
      bare: () => guard(false, GONE()),
      stop: route(() => err(STOP())),
    };
    const app = express();
    for (const [path, handler] of Object.entries(handlers)) app.get('/' + path, handler);
    Sentry.setupExpressErrorHandler(app);
    app.use(problemHandler({ logger() {} }));
    const server = app.listen(0, '127.0.0.1', async () => {
      const statuses = [];
      for (const path in handlers) statuses.push((await fetch('http://127.0.0.1:' + server.address().port + '/' + path)).status);
      console.log(statuses.join());
      server.close().closeAllConnections();
    });`);
  expect(sent.sort()).toEqual(['404,404,404,404,500', 'Stopped']);
});

describe.concurrent('in strict mode, nothing that Sentry sends has the data', () => {
  const page = readFileSync(new URL('../../docs/strict-mode.md', import.meta.url), 'utf8');
  const recipe = transformSync(/^function exceptionsOf.*?^};/ms.exec(page)[0].replace('export ', ''), {
    loader: 'ts',
  }).code;
  const program = (code, options) => `
    import * as Sentry from '@sentry/node';
    import { defineFault, isFault, redact, toError } from 'faultline';
    ${recipe}
    const send = async (envelope) => (console.log(JSON.stringify(envelope)), {});
    Sentry.init({ dsn: 'http://key@127.0.0.1/1', transport: () => ({ send, flush: async () => true }), ${options} });
    const { who } = process.env;
    const UNPAID = defineFault('UNPAID', { message: '{who} has not paid for {plan}', loggable: ['plan'] });
    const inner = Object.assign(new RangeError(who + '\\n    at ' + who + ' (/' + who + '.js:1:2)'), { who });
    const fault = UNPAID({ who, plan: 'pro' }, { cause: new AggregateError([inner, who], who) });
    ${code}`;
  const sentBy = (code, options) =>
    new Promise((done) => {
      const args = ['--input-type=module', '-e', program(code, options)];
      execFile(process.execPath, args, { env: { who: 'zqx' } }, (_, stdout) => done(stdout));
    });
  const EXPRESS = `
    const { default: express } = await import('express');
    const app = express().get('/:id', () => { console.error(who); throw toError(fault); });
    Sentry.setupExpressErrorHandler(app);
    const server = app.listen(0, '127.0.0.1', async () => {
      await fetch('http://127.0.0.1:' + server.address().port + '/' + who + '?q=' + who, { headers: { who } });
      server.close().closeAllConnections();
    });`;
  const EXTRA = 'integrations: [Sentry.extraErrorDataIntegration({ depth: 9 })]';

  test.for([
    ['a strict copy', 'Sentry.captureException(toError(redact(fault, { strict: true })))', EXTRA],
    ["a crash, with the manual's beforeSend", 'setTimeout(() => { throw toError(fault) })', 'beforeSend'],
    ['a rejection, with it', 'Promise.reject(fault)', 'beforeSend'],
    ['a request that fails, with it', EXPRESS, 'beforeSend'],
  ])('%s', async ([, code, options], { expect }) => {
    const sent = await sentBy(code, options);
    expect(sent).not.toContain('zqx');
    const events = sent.split('\n').filter((line) => line.includes('"type":"event"'));
    expect(events).toHaveLength(1);
    const { values } = JSON.parse(events[0])[1][0][1].exception;
    expect(values.at(-1)).toMatchObject({ type: 'UNPAID', value: '[redacted] has not paid for pro' });
    expect(values.find(({ type }) => type === 'RangeError').stacktrace.frames).not.toEqual([]);
  });

  test('and an error that has no data to lose still arrives, with what was passed beside it', async ({ expect }) => {
    const code = "Sentry.captureException(toError(defineFault('DOWN', 'It is down')()), { tags: { team: 'pay' } })";
    const sent = await sentBy(code, 'beforeSend');
    expect(sent).toMatch(/"tags":{"team":"pay"}.*"value":"It is down"/);
  });

  test('as it has without either', async ({ expect }) => {
    expect(await sentBy(EXPRESS, '')).toContain('zqx');
  });
});
