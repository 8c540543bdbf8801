import { afterAll, beforeAll, expect, test } from 'vitest';

const BARE = {
  type: 'about:blank',
  title: 'Internal Server Error',
  status: 500,
  detail: 'Internal Server Error',
  code: 'UNEXPECTED',
};
const INSTANCE = expect.stringMatching(/^urn:uuid:[\da-f-]{36}$/);

/**
 * What holds for every adapter. `start` serves the scenarios, and gives:
 * - `ask(name, language)`: `{ value }` or `{ problem }` as the framework's client gets it, and in `sent` all that it got;
 * - `takeLog()`: the entries since it was last called;
 * - `close()`.
 * The scenario `own` throws the framework's own error for a 403, and `expectOwn` checks what the client made of it.
 */
export function sharedSuite(
  start,
  expectOwn = ({ problem }) => expect(problem).toMatchObject(FORBIDDEN),
  { hasLanguage = true } = {},
) {
  let server;
  beforeAll(async () => {
    server = await start();
  });
  afterAll(() => server.close());

  async function ask(name, language = 'en') {
    const reply = await server.ask(name, language);
    expect(reply.sent).toMatch(/\w/);
    expect(reply.sent).not.toMatch(/private|\bat .*:\d+:\d+/i);
    return { ...reply, logged: await server.takeLog() };
  }

  test.each(['ok', 'okAsync', 'okPromise'])('%s sends the value', async (name) => {
    const { value, problem, logged } = await ask(name);
    expect([value, problem, logged]).toEqual([{ name: 'Ann' }, undefined, []]);
  });

  test.each(['err', 'errAsync', 'errPromise', 'bareFault'])('%s sends its problem and no more', async (name) => {
    const { problem, logged } = await ask(name);
    expect(problem).toEqual({
      type: 'https://example.com/problems/NO_USER',
      title: 'Not Found',
      status: 404,
      detail: 'User 7 was not found',
      code: 'NO_USER',
      context: { id: '7' },
    });
    expect(logged).toEqual([]);
  });

  test.each([
    ['guard', { status: 401, code: 'SIGN_IN', detail: 'Sign in first' }],
    ['invalid', { status: 422, errors: [{ pointer: '#/items/0', detail: 'Too long' }] }],
    ['collected', { status: 404, code: 'MULTIPLE', detail: 'User 7 was not found; User 8 was not found' }],
    ['combined', { status: 400, code: 'MULTIPLE', context: { errors: [{ code: 'NO_USER' }, { code: 'SIGN_IN' }] } }],
    ['caught', { status: 409, code: 'EMAIL_TAKEN' }],
    ['caughtInside', { status: 409, code: 'EMAIL_TAKEN' }],
    ['mapped', { status: 413, code: 'TOO_LARGE' }],
  ])("%s is the client's to mend, and is not logged", async (name, expected) => {
    expect(await ask(name)).toMatchObject({ problem: expected, logged: [] });
  });

  test.each([
    ['bug', 'private bug'],
    ['rejection', 'private bug'],
    ['string', 'private string'],
    ['nothing', ''],
    ['circular', 'private'],
    ['noStatus', 'The private cache is corrupt'],
    ['upstream', 'private upstream'],
    ['nested', 'Result inside an Ok'],
    ['nestedList', 'Result inside an Ok'],
    ['partlyOurs', 'The private pool is full'],
  ])('%s is a bare 500, logged once with the instance that the client got', async (name, reason) => {
    const { problem, logged } = await ask(name);
    expect(problem).toEqual({ ...BARE, instance: INSTANCE });
    expect(logged).toMatchObject([{ instance: problem.instance, status: 500 }]);
    expect(JSON.stringify(logged[0].err)).toContain(reason);
    expect(JSON.stringify(logged)).not.toContain('private-session');
  });

  test('a declared 5xx keeps its status and its code, and its message is only in the log', async () => {
    const { problem, logged } = await ask('busy');
    expect(problem).toMatchObject({ status: 503, code: 'BUSY', detail: 'Service Unavailable', instance: INSTANCE });
    expect(logged).toMatchObject([{ instance: problem.instance, message: 'The private pool is full' }]);
  });

  test("the framework's own error keeps its meaning", async () => {
    const reply = await ask('own');
    expectOwn(reply);
    expect(reply.logged).toEqual([]);
  });

  test.runIf(hasLanguage)("a problem is in the request's language", async () => {
    expect((await ask('err', 'de-AT, en;q=0.5')).problem.detail).toBe('Benutzer 7 fehlt');
    expect((await ask('collected', 'de')).problem.detail).toBe('Benutzer 7 fehlt; Benutzer 8 fehlt');
  });
}

const FORBIDDEN = { status: 403, code: 'FORBIDDEN', detail: 'No entry' };
