import { execFileSync } from 'node:child_process';

const ROOT = new URL('../..', import.meta.url);

/** The median time, in milliseconds, that a fresh process takes to load each module. */
function medians(load, names) {
  const times = names.map(() => []);
  for (let round = 0; round < 41; round++) {
    names.forEach((name, index) => {
      const script = `(async () => { const start = performance.now(); await ${load}('${name}'); console.log(performance.now() - start + ''); })()`;
      times[index].push(Number(execFileSync(process.execPath, ['-e', script], { cwd: ROOT })));
    });
  }
  return times.map((list) => list.sort((a, b) => a - b)[20]);
}

console.log('\nloading the root entry');
for (const load of ['import', 'require']) {
  const [ours, alone] = medians(load, ['faultline', 'neverthrow']);
  const verdict = ours - alone <= 5 ? 'meets' : 'MISSES';
  console.log(
    `  ${load.padEnd(8)}${ours.toFixed(1)} ms, neverthrow alone ${alone.toFixed(1)} ms  ${verdict} 5 ms more`,
  );
}
