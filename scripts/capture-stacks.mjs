// Rewrites test/stack/fixtures/engines.json from real engines.
// Needs node, bun, deno, hermes, jsc, chromium and firefox-esr on PATH.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';

const fixtures = new URL('../test/stack/fixtures/', import.meta.url);
const source = readFileSync(new URL('scenarios.js', fixtures));
const folder = 'my app (v2)/@team/100%';
const home = realpathSync(mkdtempSync(join(tmpdir(), 'stacks-')));
mkdirSync(join(home, folder), { recursive: true });

function inShell(command, args, name, asUrl = false) {
  const path = join(home, folder, name);
  writeFileSync(path, source);
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  const errors = JSON.parse(execFileSync(command, [...args, path], { encoding: 'utf8', env }));
  return { file: asUrl ? pathToFileURL(path).href : path, errors };
}

async function inBrowser(command, args) {
  const path = '/(group)/@team/my%20app/main.js?v=1';
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const posted = new Promise((resolve) =>
    server.on('request', async (request, response) => {
      if (request.url === '/done') resolve(await text(request));
      response.setHeader('content-type', request.url === path ? 'text/javascript' : 'text/html');
      response.end(request.url === path ? source : `<script src="${path}"></script>`);
    }),
  );
  const browser = spawn(command, [...args(mkdtempSync(join(home, 'profile-'))), origin], { stdio: 'ignore' });
  const json = await posted;
  browser.kill();
  await once(browser, 'exit');
  server.close().closeAllConnections();
  return { file: `http://localhost:8080${path}`, errors: JSON.parse(json.replaceAll(origin, 'http://localhost:8080')) };
}

function chromiumArgs(profile) {
  const quiet = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map((name) => `--disable-${name}`);
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  return [
    '--headless',
    '--no-first-run',
    '--remote-debugging-port=0',
    `--user-data-dir=${profile}`,
    ...quiet,
    ...sandbox,
  ];
}

function firefoxArgs(profile) {
  const prefs = {
    'javascript.options.asyncstack_capture_debuggee_only': false,
    // With name lookups off, only the page's numeric loopback address can be reached.
    'network.dns.disabled': true,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'app.normandy.enabled': false,
    'datareporting.policy.dataSubmissionEnabled': false,
  };
  const lines = Object.entries(prefs).map(([name, value]) => `user_pref("${name}", ${value});`);
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  return ['--headless', '--no-remote', '--profile', profile];
}

const engines = {
  node: inShell('node', [], 'main.cjs'),
  'node-esm': inShell('node', [], 'main.mjs', true),
  deno: inShell('deno', ['run'], 'main.mjs', true),
  bun: inShell('bun', [], 'main.cjs'),
  jsc: inShell('jsc', [], 'main.js'),
  hermes: inShell('hermes', ['-w'], 'main.js'),
  chromium: await inBrowser('chromium', chromiumArgs),
  firefox: await inBrowser('firefox-esr', firefoxArgs),
};
// Hermes' own frames name the folder that it was built in.
const json = JSON.stringify(engines, null, 2).replaceAll(home, '/home/dev').replaceAll('/root/build/', '/build/');
writeFileSync(new URL('engines.json', fixtures), `${json}\n`);
rmSync(home, { recursive: true, force: true, maxRetries: 5 });
