// An application with Results of its own. It checks each value as it runs, and each type as it compiles.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs';
import * as f from 'faultline';
import { fromEither, toEither } from 'faultline/fp-ts';
import { fromPublic, fromResponse, toPublic, toResponse } from 'faultline/http';
import { loadMessages, loadTheme } from 'faultline/node';
import { expectErr, expectOk } from 'faultline/testing';
import { err, errAsync, ok, okAsync, type Result, type ResultAsync } from 'neverthrow';
import { z } from 'zod';
import { billing, NOT_FOUND } from './faults.js';

type NotFound = f.FaultOf<typeof NOT_FOUND>;
type Billing = f.FaultOf<typeof billing>;
type Unexpected = f.FaultOf<typeof f.UNEXPECTED>;

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Compiles only if the value has exactly the type. */
const typed =
  <Wanted>() =>
  <Given>(value: Given & (Same<Given, Wanted> extends true ? unknown : never)): Given =>
    value;

const find = (id: string): Result<string, NotFound> => (id === '1' ? ok('root') : err(NOT_FOUND({ id })));
const load = (id: string): ResultAsync<string, NotFound> => find(id).asyncAndThen((name) => okAsync(name));
const pay = (): ResultAsync<number, Billing | Error> => errAsync(billing.EXPIRED());
const missing = NOT_FOUND({ id: '7' });

assert.equal(f.ok, ok);

assert.equal(typed<string>()(f.match(find('7'), { ok: (name) => name, NOT_FOUND: ({ context }) => context.id })), '7');
assert.equal(
  await f.match(pay(), { ok: String, ...f.on(billing, ({ code }) => code), _: ({ name }) => name }),
  'EXPIRED',
);
const inferred = (id: string) => (id ? ok(id) : err(missing));
assert.equal(f.match(inferred(''), { ok: (id) => id.trim(), NOT_FOUND: ({ context }) => context.id }), '7');
// @ts-expect-error: a code is missing
assert.throws(() => f.match(find('7'), { ok: () => 1 }));
assert.deepEqual(typed<Result<string | null, never>>()(f.recover(find('7'), { NOT_FOUND: () => ok(null) })), ok(null));
assert.equal(typed<string>()(await f.unwrap(load('1'))), 'root');
assert.deepEqual(typed<Result<number, NotFound>>()(f.ensure(0 as number, missing)), err(missing));

assert.deepEqual(typed<Result<number, Unexpected>>()(f.attempt(() => 1)), ok(1));
assert.deepEqual(await typed<ResultAsync<number, Unexpected>>()(f.attemptAsync(async () => 1)), ok(1));
assert.equal(expectErr(await f.fromCallback(readFile)('missing')).code, 'UNEXPECTED');
assert.equal(expectOk(f.validateSync(z.string(), 'a').andThen((text) => ok(text.length))), 1);

assert.deepEqual(typed<Result<[string, number], NotFound>>()(f.all([find('1'), ok(2)])), ok(['root', 2]));
assert.deepEqual(await typed<ResultAsync<string[], NotFound>>()(f.allAsync(['1', '7'].map(load))), err(missing));
assert.deepEqual(await load('1').andThen(() => f.all(['1'].map(load))), ok(['root']));
assert.deepEqual(expectErr(await f.collect({ a: load('7'), b: find('7') })).context.errors, [missing, missing]);
assert.deepEqual(await f.partitionAsync(['1', '7'].map(load)), [['root'], [missing]]);
assert.deepEqual(await f.retry(pay, { attempts: 2, delay: 0 }), await pay());
assert.deepEqual(await f.timeout(() => load('1'), 60_000), ok('root'));
assert.deepEqual(
  await f.bracket(
    () => load('1'),
    (name) => find(name.length === 4 ? '7' : '1'),
    () => {},
  ),
  err(missing),
);
assert.deepEqual(
  await f.transactional(
    (run) => run(0),
    () => load('7'),
  ),
  err(missing),
);

let closed = 0;
const both = f.safeFn(function* (id: string) {
  try {
    return ok((yield* f.step(find('1'))) + (yield* f.step(find(id))));
  } finally {
    closed++;
  }
});
const paid = f.safeFn(async function* () {
  return ok(`${yield* f.step(load('1'))} paid ${yield* f.step(pay())}`);
});
assert.deepEqual([typed<Result<string, NotFound>>()(both('1')), both('7'), closed], [ok('rootroot'), err(missing), 2]);
assert.deepEqual(await typed<ResultAsync<string, NotFound | Billing | Error>>()(paid()), await pay());

assert.deepEqual(f.deserializeResult(f.serializeResult(find('7')), NOT_FOUND), err(missing));
assert.deepEqual(fromEither(toEither(find('7'))), err(missing));
assert.deepEqual(expectErr(await fromResponse(toResponse(find('7')), NOT_FOUND), NOT_FOUND).context, { id: '7' });
assert.equal(expectOk(fromPublic(toPublic(find('1')))), 'root');
assert.ok((await loadMessages('missing')).isErr());
assert.ok((await loadTheme('missing.theme')).isErr());

console.log('done');
