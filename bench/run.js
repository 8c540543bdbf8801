// Runs each comparison in a process of its own, so that none warms up or pollutes another.
// `npm run bench -- wire match` runs only those.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const ALL = readdirSync(new URL('cases', import.meta.url)).map((file) => file.replace(/\.js$/, ''));
const asked = process.argv.slice(2);

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of asked.length ? asked : ALL) {
  if (!ALL.includes(name)) throw new Error(`There is no benchmark "${name}". Choose from: ${ALL.join(', ')}`);
  execFileSync(process.execPath, ['--expose-gc', fileURLToPath(new URL(`cases/${name}.js`, import.meta.url))], {
    stdio: 'inherit',
  });
}
