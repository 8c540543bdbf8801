// Each host runs an ES module whose default export is an async function, and gives back what that returns. Given the
// origin of a server on loopback, it lets the module reach loopback.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';

export const installed = (path) => fileURLToPath(new URL(`node_modules/${path}`, import.meta.url));

const PRINT = "console.log('RESULT' + JSON.stringify(await main()))";
const resultIn = (output) => JSON.parse(/RESULT(.*)/.exec(output)?.[1] ?? JSON.stringify({ output }));

/** For the browser, so the build fails if anything imports one of Node's built-ins. */
const bundle = (cwd, contents) =>
  buildSync({ stdin: { contents, resolveDir: cwd }, bundle: true, format: 'esm', platform: 'browser', write: false })
    .outputFiles[0].text;

const command =
  (program, ...args) =>
  (cwd, module) => {
    writeFileSync(join(cwd, 'start.js'), `import main from './${module}'; ${PRINT};`);
    const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', NO_PROXY: '127.0.0.1' };
    return resultIn(`${execFileSync(installed(program), [...args, 'start.js'], { cwd, env })}`);
  };

function workerd(cwd, module, origin) {
  const network = origin ? ', (name = "internet", network = (allow = ["127.0.0.1/32"]))' : '';
  writeFileSync(
    join(cwd, 'worker.js'),
    bundle(cwd, `import main from './${module}'; export default { async test() { ${PRINT} } };`),
  );
  writeFileSync(
    join(cwd, 'worker.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "suite", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"))${network}]);`,
  );
  const { stdout, stderr } = spawnSync(installed('.bin/workerd'), ['test', 'worker.capnp'], { cwd, encoding: 'utf8' });
  return resultIn(stdout + stderr);
}

async function browser(cwd, module, origin) {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath) throw new Error('Install Chromium, or set CHROMIUM to its path.');
  const running = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  try {
    const page = await running.newPage();
    if (origin) await page.goto(origin);
    await page.addScriptTag({
      type: 'module',
      content: bundle(cwd, `import main from './${module}'; window.main = main;`),
    });
    await page.waitForFunction('window.main !== undefined');
    return await page.evaluate('window.main()');
  } finally {
    await running.close();
  }
}

export const HOSTS = {
  'Node 20.19': command('node20/bin/node'),
  'Node 24': command('node24/bin/node'),
  Bun: command('.bin/bun', '--no-install'),
  // With no other permission.
  Deno: (cwd, module, origin) =>
    command(
      '.bin/deno',
      'run',
      '--no-prompt',
      '--no-remote',
      ...(origin ? ['--allow-net=127.0.0.1'] : []),
    )(cwd, module),
  workerd,
  Chromium: browser,
};
