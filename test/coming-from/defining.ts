import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import * as f from 'faultline';
import { httpFault } from 'faultline/codes/http';
import { toProblem } from 'faultline/http';
import { localize } from 'faultline/i18n';
import { log, toLog } from 'faultline/log';
import { render } from 'faultline/report';
import { cleanStack, parseStack, topAppFrame } from 'faultline/stack';
import { expect } from 'vitest';
import { served, show } from '../report/support.ts';
import { DATA, NOT_FOUND, overTheWire, thrownBy, WRAPPED } from '../support/faults.ts';
import { throwing } from './rows.ts';

const chain = WRAPPED({}, { cause: NOT_FOUND({ id: '7' }, { cause: new TypeError('no row') }) });

function logged(body) {
  const calls = [];
  const write = (...args) => calls.push(JSON.stringify(args));
  body({ debug: write, info: write, warn: write, error: write });
  return calls;
}

function failEarlier() {
  return Object.assign(new RangeError('too far'), { limit: 5 });
}

export default {
  'known errors with code, status and context'() {
    const { GONE } = f.defineCatalog({ GONE: { message: 'No {id}', status: 410 } });
    expect(GONE({ id: 7 })).toEqual({ code: 'GONE', message: 'No 7', context: { id: 7 }, traits: { status: 410 } });
  },
  'translate a plain `Error`; keep it for logs, away from clients'() {
    expect(f.fromThrown(new Error('no row'))).toMatchObject({ code: 'UNEXPECTED', message: 'no row' });
    expect(JSON.stringify(toLog(chain.cause))).toContain('no row');
    expect(JSON.stringify(toProblem(chain.cause))).not.toContain('no row');
  },
  'literal names, causes, timestamps, JSON, a narrowing guard'() {
    const fault = WRAPPED({}, { cause: chain.cause, trace: true });
    expect(f.serialize(fault)).toMatchObject({
      code: 'WRAPPED',
      cause: { code: 'NOT_FOUND' },
      timestamp: expect.any(Number),
    });
    expect(thrownBy(() => f.guard(false, fault)).code).toBe('WRAPPED');
  },
  '`outer: inner` messages, merged metadata, your own logger'() {
    expect(f.fullMessage(chain)).toBe('Import failed: User 7 was not found: no row');
    expect(f.fullContext(DATA({ batch: 1 }, { cause: chain }))).toEqual({ batch: 1, id: '7' });
    expect(logged((logger) => log(chain, logger))).toEqual([expect.stringContaining('no row')]);
  },
  'templates, wrapping, full type, info and stack'() {
    expect(f.fullCode(chain)).toBe('WRAPPED ← NOT_FOUND ← TypeError');
    expect(f.fullContext(chain)).toEqual({ id: '7' });
    expect(f.fullStack(chain)).toMatch(/Import failed.*User 7 was not found.*no row.*defining\.ts/s);
  },
  'a cause by name, its system fields; many errors as one'() {
    const cause = thrownBy(() => readFileSync('nothing.txt'));
    expect(f.findCause(chain, 'TypeError').message).toBe('no row');
    expect(f.findCause(WRAPPED({}, { cause }), 'Error').context).toMatchObject({ syscall: 'open' });
    expect(f.collect([f.err(chain), f.err(chain)]).error).toEqual(f.MULTIPLE({ errors: [chain, chain] }));
  },
  'wrap without loss; choose the class; format the message'() {
    const error = f.toError(f.annotate(failEarlier(), { message: 'Loading' }));
    expect(error).toBeInstanceOf(RangeError);
    expect(error).toMatchObject({ message: 'Loading: too far', context: { limit: 5 } });
    expect(topAppFrame(error).fn).toBe('failEarlier');
    class Own extends Error {}
    expect(f.toError(chain, { as: Own })).toBeInstanceOf(Own);
    expect(f.defineFault('A', ({ n }) => `${n.toFixed(1)} s`)({ n: 1 }).message).toBe('1.0 s');
  },
  'JSON and inspect output'() {
    expect(JSON.stringify(f.serialize(chain))).toContain('"message":"no row"');
    expect(render(chain)).toContain('no row');
  },
  'the chain as a list; JSON both ways; replace a cause'() {
    expect(f.causes(overTheWire(chain)).map(({ message }) => message)).toEqual([
      'Import failed',
      'User 7 was not found',
      'no row',
    ]);
    expect(f.annotate(chain, { cause: 'other' }).cause).toBe('other');
  },
  'a stack on request, its frames; print one error or the chain'() {
    expect(parseStack(WRAPPED())).toEqual([]);
    expect(parseStack(WRAPPED({}, { trace: true }))[0].file).toContain('defining.ts');
    expect([true, false].map((causes) => show(chain, { parts: { causes }, source: false }).includes('no row'))).toEqual(
      [true, false],
    );
  },
  'add fields, the outer winning'() {
    expect(f.annotate(failEarlier(), { context: { limit: 6, id: 1 } }).context).toEqual({ limit: 6, id: 1 });
  },
  'drop runtime frames, trim a root path'() {
    const text = cleanStack(served(), { root: '/app' });
    expect(text).toContain('(src/users.js:3:9)');
    expect(text).not.toContain('node:internal');
  },
  'default fields, `is`, catch by type'() {
    class Own extends Error {}
    const OWN = f.defineFault('OWN', { message: 'In {zone}', defaults: { zone: 'eu' }, catches: Own });
    expect([OWN().message, OWN.is(OWN()), OWN.is(chain)]).toEqual(['In eu', true, false]);
    const handled = (thrown) => f.recover(f.attempt(throwing(thrown), [OWN]), { OWN: () => f.ok(1) }).isOk();
    expect([new Own(), new TypeError()].map(handled)).toEqual([true, false]);
  },
  'stacks without the root and packages'() {
    const text = cleanStack(served(), { root: '/app', keep: 'app' });
    expect(text).toContain('src/users.js');
    expect(text).not.toMatch(/\/app|node_modules/);
  },
  'put a code on an error'() {
    const error = failEarlier();
    const coded = f.toError(WRAPPED({}, { cause: error, message: error.message, trace: error }));
    expect(coded).toMatchObject({ code: 'WRAPPED', message: 'too far', cause: error });
    expect(topAppFrame(coded).fn).toBe('failEarlier');
  },
  'start a stack at a caller, or capture it early; the bare trace'() {
    const helper = () => WRAPPED({}, { trace: helper });
    const caller = () => helper();
    expect(topAppFrame(caller()).fn).toBe('caller');
    const late = WRAPPED({}, { trace: failEarlier() });
    for (const value of [late, f.toError(late)])
      expect(cleanStack(value)).toMatch(/^WRAPPED: Import failed\n +at failEarlier /);
    expect(cleanStack(late, { heading: false })).toMatch(/^ +at failEarlier /);
  },
  'context from definition and call; a guard; frames; the top frame'() {
    const fault = f.defineFault('A', { message: 'a', defaults: { a: 1, b: 1 } })({ b: 2 });
    expect([fault.context, f.isFault(fault), f.isFault(served())]).toEqual([{ a: 1, b: 2 }, true, false]);
    expect([parseStack(served()).length, topAppFrame(served()).fn]).toEqual([5, 'load']);
  },
  'a table of templates; the constructor; a factory; a fallback'() {
    const catalog = f.defineCatalog({ BAD: { message: 'Bad {id}', errorName: 'TypeError' } });
    const fault = catalog.BAD({ id: 7 });
    expect(f.toError(fault)).toBeInstanceOf(TypeError);
    const made = f.toError(fault, { as: (message) => Object.assign(new Error(message), { mine: true }) });
    expect(made).toMatchObject({ message: 'Bad 7', code: 'BAD', mine: true });
    expect(f.fromThrown(served(), catalog).code).toBe('UNEXPECTED');
  },
  'numeric code and status; sub-errors; wrap'() {
    const PARENT = f.defineFault('PARENT', { message: 'p', number: 7, status: 409, tags: ['family'] });
    const child = PARENT.extend('CHILD', {})({}, { cause: chain });
    expect(child).toMatchObject({ code: 'CHILD', traits: { number: 7, status: 409 }, cause: chain });
    expect(f.hasTag(child, 'family')).toBe(true);
  },
  "a client's view; a stack on request"() {
    const fault = NOT_FOUND({ id: '7', row: 3 }, { trace: true });
    expect(fault.stack).toContain('defining.ts');
    expect(toProblem(fault).context).toEqual({ id: '7' });
  },
  'numeric code, severity, status and response text'() {
    const fault = f.defineFault('A', { message: 'a', number: 7, level: 'info', status: 409, publicMessage: 'Sorry' })();
    expect(fault.traits).toMatchObject({ number: 7, level: 'info' });
    expect(toProblem(fault)).toMatchObject({ status: 409, detail: 'Sorry' });
  },
  'debug data on the way up; own properties'() {
    const fault = f.defineFault('A', { message: 'a', team: 'billing' })();
    expect(f.annotate(fault, { context: { step: 2 } })).toMatchObject({
      context: { step: 2 },
      traits: { team: 'billing' },
    });
  },
  'code tables that extend and refuse duplicates; make any error ours'() {
    const base = f.defineCatalog({ A: 'a' });
    expect(Object.keys(f.defineCatalog({ B: 'b' }, { extends: base })).sort()).toEqual(['A', 'B']);
    expect(() => f.defineCatalog({ A: 'again' }, { extends: base })).toThrow(/\bA\b/);
    expect(f.isFault(f.fromThrown('text'))).toBe(true);
  },
  'a logger; log once; a prefix on every line'() {
    const fault = WRAPPED({}, { cause: served() });
    expect(logged((logger) => [1, 2].map(() => log(fault, logger, { once: true })))).toHaveLength(1);
    expect(show(fault, { layout: 'grep' })).toMatch(/^(?:ERROR WRAPPED\b.*\n?){3,}$/);
  },
  'templates, namespaces, levels, creation events'() {
    const { LATE } = f.defineCatalog({ LATE: { message: '{name} is late', level: 'info' } }, { prefix: 'train/' });
    const heard = [];
    const stop = f.onFault((fault) => heard.push(fault));
    LATE({ name: 'ICE' });
    stop();
    expect(heard).toMatchObject([{ code: 'train/LATE', message: 'ICE is late', traits: { level: 'info' } }]);
  },
  'an error per HTTP status; hidden 5xx details'() {
    const details = [404, 502].map((status) => toProblem(httpFault(status)({}, { message: 'host db1' })).detail);
    expect(details).toEqual(['host db1', 'Bad Gateway']);
  },
  'translation; generated docs'() {
    expect(localize(chain.cause, { de: { NOT_FOUND: { message: 'Kein {id}' } } }, 'de').message).toBe('Kein 7');
    expect(`${execFileSync(process.execPath, ['dist/cli.js', 'docs', 'faultline/codes'])}`).toContain('## `BUSY`');
  },
};
