// What real libraries attach of their input stays out, in outline, and what came back stays in.
import { createOpenAI } from '@ai-sdk/openai';
import { generateText } from 'ai';
import axios from 'axios';
import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/pglite';
import express from 'express';
import { defineFault, serialize, setRedaction } from 'faultline';
import { toLog } from 'faultline/log';
import { render } from 'faultline/report';
import got from 'got';
import { request } from 'graphql-request';
import { Redis } from 'ioredis';
import Joi from 'joi';
import { load } from 'js-yaml';
import { afterAll, afterEach, expect, test } from 'vitest';
import { parse } from 'yaml';
import * as yup from 'yup';
import { afterCase, cleanUp } from './support/cleanup.ts';
import { closeDatabase, database } from './support/postgres.ts';
import { redisRefusing } from './support/protocols.ts';
import { answering, host, serving } from './support/servers.ts';

const CARD = '4000056655665556';
const HIDDEN = '[redacted]';
const order = { type: 'card', card: CARD, note: null };
const declined = { error: { message: `Your card ${CARD} was declined` } };

const thrownBy = (run) => (async () => run())().then(expect.unreachable, (thrown) => thrown);

function entryOf(thrown, value = CARD) {
  expect(JSON.stringify(serialize(thrown, { redact: false }))).toContain(value);
  const entry = toLog(thrown);
  expect(JSON.stringify([entry, serialize(thrown), render(thrown, { source: false })])).not.toContain(value);
  return entry;
}

afterEach(() => {
  setRedaction({});
  return cleanUp();
});
afterAll(closeDatabase);

test("axios's body keeps its keys, comes last, and leaves the response that quotes it", async () => {
  const url = await answering(402, declined);
  const thrown = await thrownBy(() => axios.post(`${url}/pay`, order, { proxy: false }));
  const { context } = entryOf(thrown);
  expect(context.config).toMatchObject({ method: 'post', url: `${url}/pay` });
  expect(JSON.parse(context.config.data)).toEqual({ type: HIDDEN, card: HIDDEN, note: null });
  expect(context.upstream.body.error.message).toBe('Your card [redacted] was declined');
  expect(Object.keys(context).indexOf('config')).toBeGreaterThan(Object.keys(context).indexOf('response'));

  setRedaction({ allow: ['data'] });
  expect(toLog(thrown).context.config.data).toBe(JSON.stringify(order));
});

test('a chat of 61 messages leaves room for the answer', async () => {
  const error = { message: "This model's maximum context length is 8192 tokens", code: 'context_length_exceeded' };
  const model = createOpenAI({ baseURL: await answering(400, { error }), apiKey: 'a' }).chat('gpt-4o');
  const content = `My card is ${CARD}. ${'The maximum length of this model is 8192. '.repeat(100)}`;
  const messages = Array.from({ length: 61 }, () => ({ role: 'user', content }));
  const { message, context } = entryOf(await thrownBy(() => generateText({ model, messages, maxRetries: 0 })));
  expect(message).toBe(error.message);
  expect(context.responseBody).toContain('context_length_exceeded');
  expect(context.requestBodyValues.messages.at(-1)).toBe('[cut: 58 more items]');
});

test("got's report says which call it was, without its defaults", async () => {
  const url = await answering(402, declined);
  const thrown = await thrownBy(() => got.post(url, { json: order, retry: { limit: 0 } }));
  entryOf(thrown);
  const report = render(thrown, { source: false, color: false, width: 120 });
  expect(report).toMatch(/was declined[\s\S]*method: 'POST'/);
  expect(report.split('\n').length).toBeLessThan(40);
});

test("a GraphQL query stays, and its variables' values go", async () => {
  const query = 'mutation($password:String!,$card:String){login(password:$password,card:$card)}';
  const url = await answering(200, { errors: [declined.error] });
  const { message, context } = entryOf(
    await thrownBy(() => request(url, query, { password: 'kingfisher', card: CARD })),
  );
  expect(context.request).toEqual({ query, variables: { password: HIDDEN, card: HIDDEN } });
  expect(message).toContain(query);
  expect(message).not.toContain('kingfisher');
});

test("joi's original and yup's second password go, and their rules stay", async () => {
  const fromJoi = entryOf(await thrownBy(() => Joi.attempt(order, Joi.object({ type: Joi.number() }).unknown())));
  expect(fromJoi.context._original).toEqual({ type: HIDDEN, card: HIDDEN, note: null });
  expect(fromJoi.message).toContain('must be a number');

  const schema = yup.object({ confirm: yup.string().oneOf([yup.ref('password')]) });
  const fromYup = entryOf(await thrownBy(() => schema.validate({ password: 'a', confirm: 'heron' })), 'heron');
  expect(fromYup.message).toContain('must be one of');
});

test('a body that could not be parsed goes', async () => {
  let thrown;
  const app = express()
    .use(express.json())
    .use((error, _request, response, _next) => {
      thrown = error;
      response.end();
    });
  const headers = { 'content-type': 'application/json' };
  await fetch(await serving(app), { method: 'POST', headers, body: `{"card":"${CARD}",}` });
  expect(entryOf(thrown).context).toMatchObject({ type: 'entity.parse.failed', body: HIDDEN });
});

test.each([load, parse])('a file goes, and so does the part of a token in its excerpt', async (read) => {
  const token = 'f6e7d8c9b0'.repeat(13);
  const thrown = await thrownBy(() => read(`card: ${CARD}\nkey: ${token}: 1\n`));
  const entry = entryOf(thrown, 'f6e7d8c9b0');
  expect(entry.message).toMatch(/indentation|Nested mappings|mapping values/);
  expect(JSON.stringify(entry)).not.toContain(CARD);
});

test("the arguments of Redis's SET go", async () => {
  const redis = new Redis({ host, port: await redisRefusing({ SET: 'OOM not allowed' }), enableReadyCheck: false });
  afterCase(() => redis.disconnect());
  const { context } = entryOf(await thrownBy(() => redis.set('cart:7', CARD)));
  expect(context.command).toEqual({ name: 'set', args: [HIDDEN, HIDDEN] });
});

test.each([
  ['uuid', 'undefined'],
  ['integer', 'NaN'],
])('that a %s was %s is the diagnosis, and stays', async (type, value) => {
  const db = drizzle(await database());
  const thrown = await thrownBy(() => db.execute(sql`select ${value}::${sql.raw(type)}, ${CARD}::text`));
  expect(entryOf(thrown).cause.message).toBe(`invalid input syntax for type ${type}: "${value}"`);
});

test('an insert of 3,000 rows leaves every link its frames and its context', async () => {
  const rows = Array.from({ length: 3000 }, (_, index) => sql`(${`kim${index % 2999}@a.example`}, ${CARD})`);
  const db = drizzle(await database());
  const cause = await thrownBy(() =>
    db.execute(sql`insert into customers (email, full_name) values ${sql.join(rows, sql`, `)}`),
  );
  const entry = entryOf(defineFault('IMPORT_FAILED', 'Batch {batch} failed')({ batch: 7 }, { cause, trace: true }));
  expect(entry.context).toEqual({ batch: 7 });
  expect(entry.cause.cause.context.constraint).toBe('customers_email_key');
  for (const { stack } of [entry, entry.cause, entry.cause.cause]) expect(stack).toContain('\n    at ');
});
