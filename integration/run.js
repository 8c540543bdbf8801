// Runs the test packages in this folder against the packed package. Build first.
//   node integration/run.js                    every package, from a clean install
//   node integration/run.js clients [args…]    one package, installed only if it is not yet; the rest goes to its tests
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = fileURLToPath(new URL('.', import.meta.url));
const [only, ...args] = process.argv.slice(2);
const packages = readdirSync(here).filter((name) => existsSync(join(here, name, 'package.json')));
if (only && !packages.includes(only))
  throw Error(`There is no test package ${only}. Use one of ${packages.join(', ')}`);

const scratch = mkdtempSync(join(tmpdir(), 'faultline-packed-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
execFileSync('npm', ['pack', '--ignore-scripts', '--pack-destination', scratch], {
  cwd: join(here, '..'),
  stdio: 'pipe',
});
const tarball = join(scratch, readdirSync(scratch)[0]);

function passes(name) {
  const cwd = join(here, name);
  const npm = (...words) => spawnSync('npm', words, { cwd, stdio: 'inherit' }).status === 0;
  if ((!only || !existsSync(join(cwd, 'node_modules'))) && !npm('ci', '--prefer-offline')) return false;

  // Unpacked, not installed, so that the lock file stays as it is. Its own dependencies are found in the checkout.
  const target = join(cwd, 'node_modules/faultline');
  rmSync(target, { recursive: true, force: true });
  mkdirSync(target, { recursive: true });
  execFileSync('tar', ['-xzf', tarball, '-C', target, '--strip-components=1']);
  return npm('test', '--', ...args);
}

const failed = (only ? [only] : packages).filter((name) => !passes(name));
if (failed.length > 0) {
  console.error(`Failed: ${failed.join(', ')}`);
  process.exitCode = 1;
}
