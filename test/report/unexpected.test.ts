import { readFileSync } from 'node:fs';
import { annotate, attempt, MULTIPLE, UNEXPECTED, unwrap } from 'faultline';
import { ECONNREFUSED, ENOENT } from 'faultline/codes/system';
import { toReport } from 'faultline/report';
import { expect, test } from 'vitest';
import { DATA, NOT_FOUND, overTheWire, thrownBy, WRAPPED } from '../support/faults.ts';
import { bare, served, show } from './support.ts';

const LAYOUTS = ['pretty', 'explain', 'line', 'grep'];
const attempted = (thrown) =>
  attempt(() => {
    throw thrown;
  });
const caught = (thrown) => attempted(thrown)._unsafeUnwrapErr();
const missing = () => attempt(() => readFileSync('nothing.txt'))._unsafeUnwrapErr();

test.for(LAYOUTS)('%s never prints UNEXPECTED', (layout) => {
  const values = [
    served(),
    'text',
    null,
    UNEXPECTED({}, { message: 'odd' }),
    caught(served()),
    overTheWire(caught(served())),
    annotate(caught(served()), { message: 'While loading' }),
    thrownBy(() => unwrap(attempted(served()))),
    WRAPPED({}, { cause: caught(served()) }),
    MULTIPLE({ errors: [caught('a'), caught(served())] }),
    DATA({ inner: caught(served()) }),
  ];
  for (const value of values) {
    for (const parts of [{}, { name: false }, { message: false }, { causes: false }, { context: true, stack: true }])
      expect(show(value, { layout, parts, source: false })).not.toMatch(/(?<![/\w])unexpected(?!\.test)/i);
  }
});

test.for(LAYOUTS)('%s draws what attempt caught as it draws the error', (layout) => {
  expect(show(caught(served()), { layout })).toBe(show(served(), { layout }));
  expect(show(WRAPPED({}, { cause: caught(served()) }), { layout })).toBe(
    show(WRAPPED({}, { cause: served() }), { layout }),
  );
});

test('one that was thrown is headed by what failed, and keeps both stacks', () => {
  const text = show(thrownBy(() => unwrap(attempted(served()))));
  expect(text).toMatch(/^✖ TypeError: no user\n/);
  expect(text).toMatch(/unexpected\.test\.ts.*stack of TypeError\n {2}at load/s);
});

test('what was added to it stays, and so does its code in the data', () => {
  const fault = annotate(caught(served()), { message: 'While loading', context: { id: 7 } });
  expect(show(fault, { layout: 'line', parts: { context: true } })).toBe('While loading: no user id=7 ← TypeError');
  expect(toReport(caught(served()))).toMatchObject({ code: 'UNEXPECTED', cause: { name: 'TypeError' } });
});

test('explain gives a system error its ready-made texts, expected or not', () => {
  const expected = attempt(() => readFileSync('nothing.txt'), [ENOENT])._unsafeUnwrapErr();
  const text = show(expected, { layout: 'explain' });
  expect(text).toMatch(/No such file or directory ─.*Nothing exists.*Check the spelling.*code {2}ENOENT/s);
  for (const value of [missing(), overTheWire(missing()), missing().cause])
    expect(show(value, { layout: 'explain' })).toBe(text);
});

test('a deeper system error is explained, and still shown', () => {
  const cause = Object.assign(bare('connect ECONNREFUSED 127.0.0.1:1'), { code: 'ECONNREFUSED' });
  const text = show(caught(new TypeError('fetch failed', { cause })), { layout: 'explain', width: 500 });
  for (const part of ['fetch failed', '127.0.0.1:1', ECONNREFUSED.traits.title, ECONNREFUSED.traits.explain])
    expect(text).toContain(part);
});

test("a fault's own texts come before the ready-made ones", () => {
  const text = show(annotate(missing(), { traits: { title: 'Datei fehlt', hint: 'Pfad prüfen' } }), {
    layout: 'explain',
  });
  expect(text).toMatch(/^── Datei fehlt .*Nothing exists.*Pfad prüfen/s);
  expect(text).not.toContain('Check the spelling');
  expect(show(NOT_FOUND({ id: '7' }, { cause: missing() }), { layout: 'explain' })).not.toContain('Nothing exists');
});

test('any other coded error is headed by its code', () => {
  const text = show(attempt(() => new URL('nope'))._unsafeUnwrapErr(), { layout: 'explain' });
  expect(text).toMatch(/^── Invalid url .*code {2}ERR_INVALID_URL$/s);
});
