import { STATUS_CODES } from 'node:http';
import { CONTENT_TOO_LARGE, httpFault, METHOD_NOT_ALLOWED, NOT_FOUND, TOO_MANY_REQUESTS } from 'faultline/codes/http';
import { ECONNREFUSED } from 'faultline/codes/system';
import { fromProblem, fromResponse, toProblem, toResponse } from 'faultline/http';
import createError from 'http-errors';
import { expect, test } from 'vitest';
import { listen } from './support.ts';

test('a mere status has the code of its ready-made definition, and passes for it', () => {
  const statuses = Object.keys(STATUS_CODES)
    .map(Number)
    .filter((status) => status >= 400);
  expect(statuses.map((status) => fromProblem({ status }, httpFault(status)).code)).toEqual(
    statuses.map((status) => httpFault(status).code),
  );
  expect(fromProblem({ status: 499 }).code).toBe('HTTP_499');
  expect(fromProblem(toProblem(createError(413)), CONTENT_TOO_LARGE).code).toBe('CONTENT_TOO_LARGE');
});

test("another server's 429 is read with its Retry-After", async () => {
  const response = new Response('Slow down', { status: 429, headers: { 'retry-after': '3' } });
  const { error } = await fromResponse(response, [NOT_FOUND, TOO_MANY_REQUESTS]);
  expect([error.code, error.context]).toEqual(['TOO_MANY_REQUESTS', { retryAfter: 3 }]);
});

test('a refused connection can be expected', async () => {
  const gone = await listen(() => {});
  await gone.close();
  expect((await fromResponse(fetch(gone.url), ECONNREFUSED)).error.code).toBe('ECONNREFUSED');
});

test.each([
  [{ allowed: ['GET', 'HEAD'] }, 'GET, HEAD'],
  [{ allowed: 'GET,HEAD' }, 'GET, HEAD'],
  [{ allowed: [] }, ''],
  [{ allowed: ['GET\r\nX: 1'] }, null],
  [{}, null],
])('METHOD_NOT_ALLOWED(%j) sets Allow to %j, and is read back', async (context, header) => {
  const response = toResponse(METHOD_NOT_ALLOWED(context));
  expect(response.headers.get('allow')).toBe(header);
  expect((await fromResponse(response, [METHOD_NOT_ALLOWED])).error).toMatchObject({
    code: 'METHOD_NOT_ALLOWED',
    context,
  });
});
