import { spawnSync } from 'node:child_process';
import * as f from 'faultline';
import * as codes from 'faultline/codes';
import { ERR_INVALID_ARG_TYPE, isNodeError, nodeFaults } from 'faultline/codes/node';
import { systemFault } from 'faultline/codes/system';
import { windowsFault } from 'faultline/codes/windows';
import { toProblem } from 'faultline/http';
import { log } from 'faultline/log';
import { cleanStack, hideFrames, topAppFrame } from 'faultline/stack';
import { expect } from 'vitest';
import { served, show } from '../report/support.ts';
import { thrownBy, WRAPPED } from '../support/faults.ts';

export default {
  'the original error intact; a prefix; an API-safe view'() {
    const error = served();
    expect(f.toError(f.fromThrown(error))).toBe(error);
    expect(f.defineCatalog({ A: 'a' }, { prefix: 'app.' }).A().code).toBe('app.A');
    expect(JSON.stringify(toProblem(error))).not.toMatch(/no user|users\.js/);
  },
  'JSON, database, validation and authentication errors'() {
    const { INVALID_JSON, DATABASE_FAILED, UNAUTHENTICATED } = codes;
    const faults = [INVALID_JSON(), DATABASE_FAILED(), f.VALIDATION_FAILED({ issues: [] }), UNAUTHENTICATED()];
    expect(faults.map((fault) => toProblem(fault).status)).toEqual([400, 500, 422, 401]);
  },
  'common errors; `a ← b ← c`; errno in words'() {
    const fault = WRAPPED({}, { cause: codes.BUSY({}, { cause: served() }) });
    expect(f.fullCode(fault)).toBe('WRAPPED ← BUSY ← TypeError');
    expect(show(fault, { layout: 'line' })).toMatch(/^WRAPPED: .* ← BUSY: .* ← TypeError: no user$/);
    expect(systemFault('ENOENT').traits.title).toBe('No such file or directory');
  },
  async 'callback helpers: catch, catch by name, log, fatal'() {
    const BAD_TYPE = f.defineFault('BAD_TYPE', { message: 'Bad type', catches: { name: 'TypeError' } });
    const call = f.fromCallback((error, done) => done(error), [BAD_TYPE]);
    const handled = (error) => f.recover(call(error), { BAD_TYPE: () => f.ok('handled') });
    expect(await handled(new TypeError('no'))).toEqual(f.ok('handled'));

    const result = await handled(new RangeError('too far'));
    const written = [];
    log(result.error, (...args) => written.push(JSON.stringify(args)));
    expect(written).toEqual([expect.stringContaining('too far')]);
    expect(() => f.unwrap(result)).toThrow('too far');
  },
  'pretty in development, plain in production'() {
    const script = "require('faultline/node').install(); throw new TypeError('no user')";
    const crash = (NODE_ENV) => `${spawnSync(process.execPath, ['-e', script], { env: { NODE_ENV } }).stderr}`;
    expect(crash('development')).toMatch(/^✖ TypeError: no user\n/);
    expect(JSON.parse(crash('production'))).toMatchObject({ level: 'fatal', err: { message: 'no user' } });
  },
  'errors for wrong calls, with expected, got and scope'() {
    const { IMMUTABLE, NOT_A_METHOD, INVALID_ARGUMENT, MISSING_ARGUMENT, WRONG_TYPE } = codes;
    const all = [IMMUTABLE, NOT_A_METHOD, INVALID_ARGUMENT, MISSING_ARGUMENT, WRONG_TYPE];
    for (const definition of [...all, codes.UNDEFINED_VALUE, codes.SOCKET_UNAVAILABLE]) {
      const { message } = definition({ name: 'port', expected: 'a number', actual: null, scope: 'listen' });
      expect(message).toMatch(/^"port" .* in listen: expected a number, got null$/);
    }
  },
  'code, cause, info; a clean stack'() {
    const fault = WRAPPED({ batch: 7 }, { cause: 'why', trace: served() });
    expect(fault).toMatchObject({ code: 'WRAPPED', cause: 'why', context: { batch: 7 } });
    expect(cleanStack(fault)).toMatch(/^WRAPPED: Import failed\n +at load(?!.*node:)/s);
  },
  'Linux and Windows codes by number'() {
    expect([systemFault(2).code, windowsFault(0x80041010).code]).toEqual(['ENOENT', 'WBEM_E_INVALID_CLASS']);
  },
  "Node's `ERR_*` errors anywhere; recognise one; typed lists"() {
    const errors = [f.toError(ERR_INVALID_ARG_TYPE({ name: 'path' })), thrownBy(() => new URL('nope')), served()];
    expect(errors.map((error) => isNodeError(error))).toEqual([true, true, false]);
    expect(f.fromThrown(errors[1], nodeFaults).code).toBe('ERR_INVALID_URL');
  },
  'describe a type; `A, B, or C`; hide helper frames'() {
    expect([codes.describeType([]), codes.formatList(['A', 'B', 'C'], 'or')]).toEqual(['an array', 'A, B, or C']);
    const helper = hideFrames(() => WRAPPED({}, { trace: true }));
    const caller = () => helper();
    expect(topAppFrame(caller()).fn).toBe('caller');
  },
};
