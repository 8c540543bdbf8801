import { do_not_optimize, measure } from 'mitata';

const ROUNDS = 3;

export const show = (ns) =>
  ns < 999.5
    ? `${ns.toPrecision(3)} ns`
    : ns < 999_500
      ? `${(ns / 1e3).toPrecision(3)} µs`
      : `${(ns / 1e6).toPrecision(3)} ms`;

// What a case returns is stored here, so that the compiler can neither drop it nor keep it off the heap.
export const kept = { value: undefined };

/** The median time of one call, in nanoseconds. */
async function timeOf(run) {
  const first = run();
  const keep = (value) => {
    kept.value = value;
    do_not_optimize(kept);
  };
  const body = typeof first?.then === 'function' ? async () => keep(await run()) : () => keep(run());
  await first;
  return (await measure(body, { min_cpu_time: 8e8, min_samples: 4 })).p50;
}

/** Each case's best of several rounds. They take turns, so that a busy moment does not favour one. */
export async function timeAll(cases) {
  // A large function takes thousands of calls to be fully compiled.
  for (const run of Object.values(cases)) {
    for (const end = performance.now() + 1000; performance.now() < end; ) kept.value = await run();
  }
  const best = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, run] of Object.entries(cases)) best[name] = Math.min(best[name] ?? Infinity, await timeOf(run));
  }
  return best;
}

/** `peers` maps a name to its case, and to how many times faster than it we aim to be, if there is an aim. */
export async function compare(title, ours, peers) {
  const times = await timeAll({
    ours,
    ...Object.fromEntries(Object.entries(peers).map(([name, [run]]) => [name, run])),
  });
  console.log(`\n${title}: ${show(times.ours)}`);
  const say = (speed) => (speed >= 1 ? `${speed.toFixed(1)}× faster` : `${(1 / speed).toFixed(2)}× its time`);
  for (const [name, [, target]] of Object.entries(peers)) {
    const speed = times[name] / times.ours;
    const verdict = target ? `  ${speed >= target ? 'meets' : 'MISSES'} ${say(target)}` : '';
    console.log(`  ${name.padEnd(28)}${show(times[name]).padStart(9)}  ${say(speed).padEnd(16)}${verdict}`);
  }
}
