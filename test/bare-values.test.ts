// What the compiler says when a callback that must return a Result returns its bare value.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { compile } from './support/compile.ts';

const PRELUDE = `
  import * as f from 'faultline';
  import * as express from 'faultline/express';
  import * as fastify from 'faultline/fastify';
  import * as graphql from 'faultline/graphql';
  import * as hono from 'faultline/hono';
  import { tool } from 'faultline/mcp';
  import { action } from 'faultline/next';
  import * as trpc from 'faultline/trpc';
  declare const busy: f.Result<number, f.Fault<'BUSY'>>;
  declare const user: { name: string };`;

const CALLS = [
  'f.retry(TASK, { attempts: 2 })',
  'f.timeout(TASK, 100)',
  'f.all([TASK])',
  'f.bracket(TASK, f.ok, () => {})',
  'f.bracket(() => busy, TASK, () => {})',
  'f.recover(busy, { BUSY: TASK })',
  'express.route(TASK)',
  'fastify.route(TASK)',
  'hono.route(TASK)',
  'graphql.resolver(TASK)',
  'trpc.resolver(TASK)',
  'action(TASK)',
  'tool(TASK)',
];
const TASKS = [
  ['() => user', /is not assignable to type 'ResultFromOkOrErr/],
  ['async () => user', /'Return ok\(value\) or err\(fault\)'/],
  ['async () => (user.name ? user : busy)', /'Return ok\(value\) or err\(fault\)'/],
];

// Inside the checkout, where the frameworks are installed and `faultline` names the build.
mkdirSync('.samples', { recursive: true });
const folder = mkdtempSync(resolve('.samples/bare-values-'));
afterAll(() => rmSync(folder, { recursive: true }));

const cases = CALLS.flatMap((call) => TASKS.map(([task, wording]) => [call.replace('TASK', task), wording]));
const files = cases.map(([code], index) => {
  const file = join(folder, `${index}.ts`);
  writeFileSync(file, `${PRELUDE}\n${code};`);
  return file;
});
const errorsIn = compile(files, { noEmit: true });

test.each(cases.map((each, index) => [...each, files[index]]))('%s', (_, wording, file) => {
  const errors = errorsIn(file);
  expect(errors).toEqual([expect.stringMatching(wording)]);
  expect(errors[0].split('\n').length).toBeLessThanOrEqual(4);
});
