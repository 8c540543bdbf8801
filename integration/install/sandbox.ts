import { exec, execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));
const installed = (path) => fileURLToPath(new URL(`node_modules/${path}`, import.meta.url));

/** What each has in place of `npm install`, and the npm that runs the other lines. */
export const MANAGERS = {
  'npm 11': { npm: 'npm-11', add: 'npm install' },
  'npm 12': { npm: 'npm-12', add: 'npm install' },
  pnpm: { npm: 'npm-11', add: 'pnpm add' },
  Bun: { npm: 'npm-11', add: 'bun add' },
};

/** A repository of the checkout as it is now, changes that are not committed included. */
function snapshot(folder) {
  const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8' });
  const files = git(CHECKOUT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files)
    if (file && existsSync(join(CHECKOUT, file))) cpSync(join(CHECKOUT, file), join(folder, file));
  git(folder, 'init', '--quiet');
  git(folder, 'add', '--all');
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  git(folder, ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '--message', 'Snapshot');
  return pathToFileURL(folder).href;
}

/** A user's shell: these package managers, and nothing of the `npm test` that is running, such as the checkout's tools. */
function environment(bin, npm) {
  mkdirSync(bin);
  for (const name of ['node', 'pnpm', 'bun']) symlinkSync(installed(`.bin/${name}`), join(bin, name));
  for (const name of ['npm', 'npx']) symlinkSync(installed(`${npm}/bin/${name}-cli.js`), join(bin, name));
  const path = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  const own = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_registry)|NODE_ENV$|NODE_PATH$)/.test(name),
  );
  return { ...Object.fromEntries(own), PATH: [bin, ...path].join(delimiter), npm_config_prefer_offline: 'true' };
}

export function createSandbox() {
  const root = mkdtempSync(join(tmpdir(), 'faultline-install-'));

  /** An empty folder that has its parent to itself, and a way to run a line there. */
  function newProject(npm) {
    const parent = mkdtempSync(join(root, 'user-'));
    const folder = join(parent, 'app');
    mkdirSync(folder);
    const options = { cwd: folder, env: environment(join(parent, 'bin'), npm) };
    const run = (line) =>
      new Promise<string>((resolve, reject) => {
        exec(line, options, (error, stdout) => (error ? reject(Error(error.message + stdout)) : resolve(stdout)));
      });
    return { folder, run };
  }

  return {
    repository: snapshot(join(root, 'repository')),
    newProject,
    remove: () => rmSync(root, { recursive: true }),
  };
}
