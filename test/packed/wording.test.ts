// What the compiler and the editor say about the commonest mistakes.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, inject, test } from 'vitest';
import { compile, STRICT } from '../support/compile.ts';

const OPTIONS = { ...STRICT, types: [], lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'], noEmit: true };

const PRELUDE = `
  import * as f from 'faultline';
  import { fromProblem, fromPublic, fromResponse } from 'faultline/http';
  const NOT_FOUND = f.defineFault('NOT_FOUND', { message: '{userId}', context: f.shape<{ userId: string }>() });
  const shop = f.defineCatalog({ BUSY: 'Busy', GONE: 'Gone' });
  const pay = f.defineCatalog({ DECLINED: 'Declined by {bank}' }, { prefix: 'PAY_' });
  declare const paid: f.Result<number, f.FaultOf<typeof pay>>;
  type Failure = f.FaultOf<[typeof NOT_FOUND, typeof shop]>;
  declare const find: (id: string) => f.Result<{ name: string }, Failure>;
  declare const load: (id: string) => f.ResultAsync<{ name: string }, Failure>;
  declare const mixed: f.Result<number, Failure | (Error & { code: number })>;
  declare const ids: string[];
  declare const byId: Record<string, ReturnType<typeof load>>;`;

function write(name, code) {
  const file = join(inject('consumer'), name);
  writeFileSync(file, `${PRELUDE}\n${code};`);
  return file;
}

describe('a compile error names the mistake in its first two lines', () => {
  const STAR = 'Write yield* result, with the star';
  const BARE_VALUE = 'Return ok(value) or err(fault), not a bare value';
  const PREFIX = /'renameHandlerTo' is missing .* 'KeyNeedsPrefix<"PAY_DECLINED">'/;
  const READ_ID = "(fault) => fault.code === 'NOT_FOUND' && fault.context.userId";
  const NOT_PUBLIC = "'userId' does not exist on type 'Readonly<OnlyKeysListedAsPublic<{}>>'";
  const cases = [
    ["f.match(find(''), { ok: (user) => user.name, ...f.on(shop, () => 1) })", 'MissingHandlerFor<"NOT_FOUND">'],
    ["f.match(load(''), { ok: () => 1, BUSY: () => 1 })", 'MissingHandlerFor<"NOT_FOUND" | "GONE">'],
    ['f.match(mixed, { ok: () => 1, ...f.on([shop, NOT_FOUND], () => 1) })', 'MissingHandlerFor<"_">'],
    [
      "f.recover(find(''), { ...f.on(shop, () => f.ok(1)), NOT_FUND: (fault) => f.ok(fault) })",
      'NoSuchCode<"NOT_FUND">',
    ],
    ["f.recover(find(''), { NOT_FUND: () => f.ok(1) })", "'correctOrRemoveHandlerFor'"],
    ['f.match(paid, { ok: () => 1, DECLINED: () => 1 })', 'MissingHandlerFor<"PAY_DECLINED">'],
    ['f.match(paid, { ok: () => 1, DECLINED: () => 1, _: () => 1 })', PREFIX],
    ['f.match(paid, { ok: () => 1, ...f.on(shop, () => 1), DECLINED: () => 1, _: () => 1 })', PREFIX],
    ['f.recover(paid, { DECLINED: () => f.ok(1) })', PREFIX],
    ['f.recover(paid, { PAY_DECLINED: () => f.ok(1), DECLINED: () => f.ok(1) })', 'NoSuchCode<"DECLINED">'],
    [`[fromProblem({}, NOT_FOUND)].map(${READ_ID})`, NOT_PUBLIC],
    [`fromPublic({}, [NOT_FOUND, shop]).mapErr(${READ_ID})`, NOT_PUBLIC],
    [`fromResponse(fetch(''), NOT_FOUND).mapErr(${READ_ID})`, NOT_PUBLIC],
    ["f.safeFn(function* () { return f.ok(yield find('')); })", STAR],
    ["f.safeFn(async function* () { const user = yield load(''); return f.ok(user.name); })", STAR],
    ["f.safeFn(async function* () { yield f.step(load('')); return f.ok(1); })", STAR],
    ["f.safeFn(async function* () { return yield* f.step(load('')); })", BARE_VALUE],
    ['f.safeFn(function* (id: string) { if (id) return f.ok(1); return yield* find(id); })', BARE_VALUE],
    ["f.safeFn(function* () { yield* find(''); })", BARE_VALUE],
    ['f.safeFn(async (id: string) => id)', BARE_VALUE],
    ["f.safeFn(function* () { return load(''); })", 'Write async function* to return an async Result'],
    ['f.safeFn(find)', 'Pass a generator or an async function'],
    ['NOT_FOUND()', "Arguments for the rest parameter 'contextAndOptions' were not provided"],
    ['pay.DECLINED()', "Arguments for the rest parameter 'contextAndOptions' were not provided"],
    ['NOT_FOUND({})', /'userId' is missing/],
    ["NOT_FOUND({ id: '7' })", /'id' does not exist/],
    ["NOT_FOUND({ userId: '7', usrId: '7' })", /'usrId' does not exist/],
  ];
  const files = cases.map(([call], index) => write(`mistake${index}.mts`, call));
  const errorsIn = compile(files, OPTIONS);

  test.each(cases.map((each, index) => [...each, files[index]]))('%s', (_, wording, file) => {
    const [error] = errorsIn(file);
    expect(error.split('\n').slice(0, 2).join('\n')).toMatch(wording);
    expect(error.length).toBeLessThan(1000);
  });
});

test('the editor strikes out what is chained on a list that may be empty, and nothing else', () => {
  const unsafe = [
    'f.all(ids.map(load)).map(async (users) => users.length)',
    'f.all(ids.map((id) => () => load(id)), undefined).then(Boolean)',
    'f.all(byId).andThen(f.okAsync)',
    'f.collect(ids.map(load)).match(Boolean, Boolean)',
    'f.partition(ids.map(load)).then(Boolean)',
  ];
  const safe = [
    'await f.all(ids.map(load))',
    'f.all(ids.map(load), {}).map(Boolean)',
    'f.all(ids.map(find)).map(Boolean)',
    "f.all([load(''), ...ids.map(load)]).map(Boolean)",
    "f.all({ user: load('') }).map(Boolean)",
    'f.allAsync(ids.map(load)).map(Boolean)',
    'f.collectAsync(byId).map(Boolean)',
    'f.partitionAsync(ids.map(load)).then(Boolean)',
  ];
  const file = write('deprecated.mts', [...unsafe, ...safe].join(';\n'));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => OPTIONS,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const lineOf = ({ file: source, start }) =>
    source.text.split(/;?\n/)[source.getLineAndCharacterOfPosition(start).line];

  expect(service.getSemanticDiagnostics(file).map(lineOf)).toEqual([]);
  const struck = service.getSuggestionDiagnostics(file).filter(({ reportsDeprecated }) => reportsDeprecated);
  expect([...new Set(struck.map(lineOf))]).toEqual(unsafe);
});
