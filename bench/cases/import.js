import { execFileSync } from 'node:child_process';

const ROOT = new URL('../..', import.meta.url);
const NAMES = ['neverthrow', 'faultline', 'faultline/register', 'faultline/report'];
const ROUNDS = 31;

/** The median time, in milliseconds, that a fresh process takes to load each module. */
function medians(load) {
  const times = NAMES.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    NAMES.forEach((name, index) => {
      const script = `(async () => { const start = performance.now(); await ${load}('${name}'); console.log(performance.now() - start + ''); })()`;
      times[index].push(Number(execFileSync(process.execPath, ['-e', script], { cwd: ROOT })));
    });
  }
  return times.map((list) => list.sort((a, b) => a - b)[ROUNDS >> 1]);
}

for (const load of ['import', 'require']) {
  console.log(`\n${load}`);
  const times = medians(load);
  for (const [index, name] of NAMES.entries()) {
    console.log(`  ${name.padEnd(20)}${times[index].toFixed(1)} ms  ${(times[index] / times[0]).toFixed(1)}×`);
  }
}
