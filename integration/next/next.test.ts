// Builds the app in this folder, serves it, and drives it in Chromium.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { statusOf, toProblem } from 'faultline/http';
import { forbidden, notFound, unauthorized } from 'next/navigation.js';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { sharedSuite } from '../frameworks/suite.ts';

const NEXT = 'node_modules/next/dist/bin/next';
const scratch = mkdtempSync(join(tmpdir(), 'faultline-next-'));
// Neither telemetry nor the repair of a lock file, which asks the registry.
const OFFLINE = { NEXT_TELEMETRY_DISABLED: '1', NEXT_IGNORE_INCORRECT_LOCKFILE: '1' };
const env = { ...OFFLINE, PATH: process.env.PATH, LOG_FILE: join(scratch, 'log') };
let server;
let browser;
let url;

function takeLog() {
  const lines = readFileSync(env.LOG_FILE, 'utf8').split('\n').filter(Boolean);
  writeFileSync(env.LOG_FILE, '');
  return lines.map((line) => JSON.parse(line));
}

function addressOf(child) {
  return new Promise((resolve, reject) => {
    let output = '';
    child.stdout.on('data', (chunk) => {
      output += chunk;
      if (output.includes('Ready')) resolve(/http:\/\/127\.0\.0\.1:\d+/.exec(output)[0]);
    });
    child.on('exit', () => reject(new Error(`next start ended: ${output}`)));
  });
}

beforeAll(async () => {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath) throw new Error('Install Chromium, or set CHROMIUM to its path.');

  // Copied, so that its imports find this package's faultline.
  copyFileSync('../frameworks/scenarios.ts', 'app/scenarios.ts');
  writeFileSync(env.LOG_FILE, '');
  await promisify(execFile)(process.execPath, [NEXT, 'build'], { env }).catch(({ stdout, stderr }) => {
    throw new Error(`next build failed:\n${stdout}${stderr}`);
  });
  const args = [NEXT, 'start', '--hostname', '127.0.0.1', '--port', '0'];
  server = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  url = await addressOf(server);
  browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
});

afterAll(async () => {
  await browser?.close();
  if (server?.kill()) await once(server, 'exit');
  rmSync(scratch, { recursive: true });
});

/** A page at a path, with all that the server has sent in answer to its actions. */
async function open(path, settings = {}) {
  const page = await browser.newPage(settings);
  const visit = { page, replies: [], language: 'en' };
  await page.route('**/*', async (route, request) => {
    if (request.method() !== 'POST') return route.continue();
    const headers = { ...request.headers(), 'accept-language': visit.language };
    const response = await route.fetch({ headers, maxRedirects: 0 });
    visit.replies.push(await response.text());
    return route.fulfill({ response });
  });
  await page.goto(url + path);
  return visit;
}

async function openPlay() {
  const visit = await open('/play');
  await visit.page.waitForFunction('window.play');
  return visit;
}

const heading = (page, name) => page.getByRole('heading', { name }).waitFor();

describe('the shared suite', () => {
  async function askOwn() {
    const { page } = await openPlay();
    await page.evaluate("inForm(() => play('own'))");
    await heading(page, 'Nothing here');
    const sent = await page.innerText('body');
    await page.close();
    return { sent };
  }

  sharedSuite(
    async () => {
      const visit = await openPlay();
      async function ask(name, language) {
        if (name === 'own') return askOwn();
        visit.language = language;
        const { value, error } = await visit.page.evaluate(`play('${name}')`);
        return { value, problem: error, sent: visit.replies.pop() };
      }
      return { ask, takeLog, close: () => visit.page.close() };
    },
    ({ sent }) => expect(sent).toContain('Nothing here'),
  );
});

describe.each([
  ['with JavaScript', true],
  ['without JavaScript', false],
])('a form with useActionState, %s', (_, javaScriptEnabled) => {
  async function submit(email, name) {
    const { page, replies } = await open('/', { javaScriptEnabled });
    onTestFinished(() => page.close());
    if (javaScriptEnabled) await page.waitForFunction("Object.keys(document.forms[0]).join().includes('__react')");
    await page.fill('[name=email]', email);
    await page.fill('[name=name]', name);
    await page.click('button');
    await page.waitForSelector('#summary, h1');
    expect(replies).toEqual([expect.not.stringMatching(/private/)]);
    const texts = await page.locator('p[id], h1').all();
    const entries = texts.map(async (text) => [(await text.getAttribute('id')) ?? 'heading', await text.textContent()]);
    return Object.fromEntries((await Promise.all(entries)).filter(([, text]) => text));
  }

  test.each([
    ['ann@example.com', 'Ann', { summary: 'Ann since 1970' }],
    [
      'ann',
      'A',
      { 'email-error': 'Not an address', 'name-error': 'Too short', advice: 'Check the fields', summary: 'failed' },
    ],
    ['taken@example.com', 'Ann', { advice: 'Use another address', summary: 'failed' }],
    ['ann@example.com', 'ghost', { advice: 'Unknown sponsor', summary: 'no user 7' }],
    ['ann@example.com', 'stranger', { advice: 'Sign in', summary: 'failed' }],
    ['ann@example.com', 'redirect', { heading: 'Welcome' }],
  ])('%s and %s', async (email, name, shown) => {
    expect([await submit(email, name), takeLog()]).toEqual([shown, []]);
  });

  test('a bug shows the instance under which it is logged', async () => {
    const { advice, instance } = await submit('ann@example.com', 'bug');
    expect([advice, takeLog()]).toMatchObject(['Try later', [{ instance, message: 'private bug' }]]);
  });
});

describe.each(['attempt', 'mapper', 'rethrow'])('inside attempt (%s)', (how) => {
  test.each([
    ['redirect', 'Welcome'],
    ['notFound', 'Nothing here'],
  ])('%s() works, and is not logged', async (name, title) => {
    const { page } = await openPlay();
    onTestFinished(() => page.close());
    await page.evaluate(`inForm(() => signal('${name}', '${how}'))`);
    await heading(page, title);
    expect(takeLog()).toEqual([]);
  });
});

test.each([
  [notFound, 404],
  [forbidden, 403],
  [unauthorized, 401],
])('toProblem knows what %o throws', async (signal, status) => {
  // What the setting `authInterrupts` does.
  vi.stubEnv('__NEXT_EXPERIMENTAL_AUTH_INTERRUPTS', '1');
  const thrown = await Promise.resolve()
    .then(signal)
    .catch((error) => error);
  expect([toProblem(thrown).status, statusOf(thrown)]).toEqual([status, status]);
});
