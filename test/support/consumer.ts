import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

/** The folder of a package as `home` finds it. */
export function packageFrom(home, name) {
  const folder = resolve(home, 'node_modules', name);
  if (existsSync(folder)) return folder;
  if (dirname(resolve(home)) === resolve(home)) throw new Error(`${name} is not installed`);
  return packageFrom(dirname(resolve(home)), name);
}

/**
 * A project outside the checkout with the packed package, which can find only its own dependencies and the named packages,
 * in the versions that `home` has. So an import that works only by hoisting fails, as it does under pnpm.
 */
export function createConsumer(home, names, files?) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'faultline-consumer-')));
  if (files) cpSync(files, root, { recursive: true });
  cpSync('node_modules/faultline', join(root, 'node_modules/faultline'), { recursive: true });
  // A copy, since runners transform what is really outside node_modules.
  cpSync(packageFrom(home, 'neverthrow'), join(root, 'node_modules/neverthrow'), { recursive: true });
  const { dependencies } = JSON.parse(readFileSync('node_modules/faultline/package.json', 'utf8'));
  for (const name of [...Object.keys(dependencies), ...names]) {
    const link = join(root, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(packageFrom(name in dependencies ? '../..' : home, name), link, 'junction');
  }

  const node = (args, env = {}) =>
    new Promise((done) => {
      const options = { cwd: root, env: { PATH: process.env.PATH, NO_COLOR: '1', ...env }, maxBuffer: 2 ** 26 };
      execFile(process.execPath, args, options, (error, stdout, stderr) =>
        done({ status: error?.code ?? 0, stdout, output: stripVTControlCharacters(stdout + stderr) }),
      );
    });
  return { root, node, remove: () => rmSync(root, { recursive: true }) };
}
