// Every public function that takes a user's data, on each shape of data, at one size and at ten times that.
// `SHAPE=wide` or `WORK=toError` picks some of them, and `SIZE=500` sets the smaller size.
import * as v from 'valibot';
import { z } from 'zod';
import { faultSemigroup } from '../../dist/fp-ts.js';
import * as http from '../../dist/http.js';
import { localize } from '../../dist/i18n.js';
import * as f from '../../dist/index.js';
import * as logs from '../../dist/log.js';
import * as mini from '../../dist/mini.js';
import { render, toReport } from '../../dist/report.js';
import * as stacks from '../../dist/stack.js';
import { expectErr } from '../../dist/testing.js';
import { kept, show } from '../compare.js';

const FAILED = f.defineFault('FAILED', { message: 'Step {n} failed', status: 400, public: ['data'], secret: ['card'] });
const CHECKED = f.defineFault('FAILED', { message: 'Failed', context: z.object({ data: z.unknown() }) });
const range = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const keyed = (count, make) => Object.fromEntries(range(count, make));
const quiet = { error() {} };
const messages = { de: { FAILED: { message: 'Schritt {n}' } } };
const span = { recordException() {}, setAttribute() {}, setStatus() {} };

class Line {
  constructor(order, n) {
    Object.assign(this, { order, name: `line ${n}` });
  }
}

class Session {
  constructor(n) {
    this.resetToken = `cmb${(n * 7919).toString(36)}`;
  }
}

function linesOf(count, make = (order, n) => new Line(order, n)) {
  const order = { id: 1 };
  order.lines = range(count, (n) => make(order, n));
  return order.lines;
}

const holding = (data) => FAILED({ n: 1, data });
const issuesOf = (count) => range(count, (n) => ({ path: ['items', n], message: 'Too long' }));
const framesOf = (count) => range(count, (n) => `    at step${n} (/srv/app/step.js:${n + 1}:7)`).join('\n');

const SHAPES = {
  'a wide object': (size) => FAILED(keyed(size, (n) => [`key${n}`, `value ${n}`])),
  'many issues': (size) => f.VALIDATION_FAILED({ issues: issuesOf(size) }),
  'instances that share a parent': (size) => holding(linesOf(size)),
  'objects that share a parent': (size) => holding(linesOf(size, (order, n) => ({ order, n }))),
  'members that share a parent': (size) => f.MULTIPLE({ errors: linesOf(size).map((line, n) => FAILED({ n, line })) }),
  'secrets that share a parent': (size) => holding(linesOf(size).map((credentials) => ({ credentials }))),
  'many secrets': (size) => f.MULTIPLE({ errors: range(size, (n) => FAILED({ n, card: `card-${n}-9f8e` })) }),
  'many bound values': (size) => {
    const params = range(size, (n) => `ann${n}@a.example`);
    return Object.assign(new Error(`Failed query: insert\nparams: ${params}`), { query: 'insert into t', params });
  },
  'a repetitive secret': (size) => holding({ password: 'x'.repeat(size), confirm: `${'x'.repeat(size)}y` }),
  'instances with a token each': (size) => holding(range(size, (n) => new Session(n))),
  'a long chain': (size) => range(size, Number).reduce((cause, n) => FAILED({ n }, { cause }), undefined),
  'a long message': (size) => new Error(range(size, (n) => `row ${n} password=pw${n}x`).join(' ')),
  'a long stack': (size) => Object.assign(new Error('Deep'), { stack: `Error: Deep\n${framesOf(size)}` }),
};

const caught = (body) => f.attempt(body, (thrown) => thrown);

const ON_A_FAILURE = {
  toError: f.toError,
  'guard, unwrap': (fault) => [caught(() => f.guard(false, fault)), caught(() => f.unwrap(f.err(fault)))],
  "mini's toError and others": (fault) => [mini.toError(fault), mini.fullMessage(fault), mini.fieldErrors(fault)],
  'fromThrown, attempt': (fault) => [
    f.fromThrown(fault, CHECKED),
    f.attempt(() => f.unwrap(f.err(fault)), [f.TIMEOUT]),
  ],
  annotate: (fault) => f.annotate(fault, { message: 'While paying' }),
  'causes, rootCause, findCause': (fault) => [f.causes(fault), f.rootCause(fault), f.findCause(fault, f.TIMEOUT)],
  'fullCode, fullContext': (fault) => [f.fullCode(fault), f.fullContext(fault)],
  'fullMessage, fullStack': (fault) => [f.fullMessage(fault), f.fullStack(fault)],
  redact: f.redact,
  'serialize, deserialize': (fault) => f.deserialize(JSON.stringify(f.serialize(fault)), CHECKED),
  'serializeResult and back': (fault) => f.deserializeResult(f.serializeResult(f.ok(fault))),
  'toLog, log, recordFault': (fault) => [logs.toLog(fault), logs.log(fault, quiet), logs.recordFault(span, fault)],
  winstonFormat: (fault) => logs.winstonFormat().transform({ level: 'error', message: 'm', ...fault.context, fault }),
  'fingerprint, levelOf, statusOf': (fault) => [logs.fingerprint(fault), logs.levelOf(fault), http.statusOf(fault)],
  'toProblem, fromProblem': (fault) => http.fromProblem(http.toProblem(fault), [FAILED, f.VALIDATION_FAILED]),
  'toPublic, fromPublic': (fault) =>
    http.fromPublic(http.toPublic(f.err(fault), { logger: quiet, messages, locale: 'de' })),
  'toResponse, fromResponse': (fault) => http.fromResponse(http.toResponse(fault, { logger: quiet }), FAILED),
  'toPublic of an Ok': (fault) => http.toPublic(f.ok(fault.context), { logger: quiet }),
  localize: (fault) => localize(fault, messages, 'de'),
  'render, toReport': (fault) => [render(fault), toReport(fault)],
  'parseStack, filterFrames, cleanStack': (fault) => [
    stacks.filterFrames(stacks.parseStack(fault)),
    stacks.cleanStack(fault),
  ],
  'a failed expectErr': (fault) => caught(() => expectErr(f.err(fault), f.ABORTED)),
};

const wrong = (name) => (size) => keyed(size, (n) => [`${name(n)}`, `value ${n}`]);
const results = (size) => range(size, (n) => f.err(FAILED({ n })));
const digits = v.pipe(v.string(), v.regex(/^\d+$/));

const ON_OTHER_DATA = [
  [
    'validateSync',
    'a wide object',
    wrong((n) => `key${n}`),
    (body) => f.validateSync(z.record(z.string(), z.number()), body),
  ],
  ['validate', 'many secrets', wrong((n) => `a${n}_token`), (body) => f.validate(v.record(v.string(), digits), body)],
  [
    'validate',
    'many issues',
    (size) => ({ tokens: range(size, (n) => `t${n}`) }),
    (body) => f.validate(v.object({ tokens: v.array(digits) }), body),
  ],
  ['collect, partition', 'many Results', results, (list) => [f.collect(list), f.partition(list)]],
  ['all', 'many tasks', (size) => range(size, (n) => () => f.okAsync(n)), (tasks) => f.all(tasks, { concurrency: 16 })],
  [
    'faultSemigroup',
    'many Results',
    results,
    (list) => list.map(({ error }) => error).reduce(faultSemigroup().concat).context.errors,
  ],
  ['defineCatalog', 'many codes', (size) => keyed(size, (n) => [`CODE_${n}`, 'No {id}']), f.defineCatalog],
];

/** The mean time in nanoseconds. The best of several would spare a small input its share of the collections. */
async function timeOf(work, input) {
  kept.value = await work(input);
  const start = performance.now();
  let runs = 0;
  for (; runs < 2 || performance.now() < start + 100; runs++) kept.value = await work(input);
  return ((performance.now() - start) * 1e6) / runs;
}

const SIZE = Number(process.env.SIZE ?? 2000);
const { SHAPE = '', WORK = '' } = process.env;
const cases = Object.entries(ON_A_FAILURE)
  .flatMap(([name, work]) => Object.entries(SHAPES).map(([shape, make]) => [name, shape, make, work]))
  .concat(ON_OTHER_DATA)
  .filter(([name, shape]) => name.includes(WORK) && shape.includes(SHAPE));

console.log(
  `\n${cases.length} cases, from ${SIZE} items to ten times as many. For each work, the one that grows most:`,
);
const rows = new Map();
for (const [name, shape, make, work] of cases) {
  const [small, large] = [await timeOf(work, make(SIZE)), await timeOf(work, make(SIZE * 10))];
  // Under a millisecond, the ratio is mostly noise.
  const growth = large < 1e6 ? 0 : large / small;
  const row = rows.get(name) ?? { growth: -1, slowest: 0 };
  rows.set(name, {
    ...(growth > row.growth ? { growth, shape, small, large } : row),
    slowest: Math.max(row.slowest, large),
  });
}
for (const [name, { shape, small, large, slowest }] of rows) {
  const times = `${show(small)} to ${show(large)}`.padEnd(22);
  console.log(
    `  ${name.padEnd(38)}${shape.padEnd(31)}${times}${(large / small).toFixed(1)}×, slowest ${show(slowest)}`,
  );
}

function heapAfter(count) {
  for (let n = 0; n < count; n++) kept.value = f.err(FAILED({ n }));
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const before = heapAfter(100_000);
console.log(`\nheap after ten million faults: ${((heapAfter(10_000_000) - before) / 1024).toFixed(0)} KiB more`);
