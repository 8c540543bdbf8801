import { all, defineFault, deserialize, err, fullMessage, okAsync, serialize } from '../../dist/index.js';
import { render } from '../../dist/report.js';
import { parseStack } from '../../dist/stack.js';
import { kept, show, timeAll } from '../compare.js';

const FAILED = defineFault('FAILED', 'Step {n} failed');
const range = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const chain = (size) => range(size, Number).reduce((cause, n) => FAILED({ n }, { cause }), undefined);
const wide = (size) => FAILED(Object.fromEntries(range(size, (n) => [`key${n}`, `value ${n}`])));
const stack = (size) => range(size, (n) => `    at step${n} (/srv/app/step.js:${n + 1}:7)`).join('\n');
const roundTrip = (fault) => deserialize(JSON.stringify(serialize(fault)));

console.log('\nten times the input');
for (const [title, size, make, work] of [
  ['chain, over the wire', 10, chain, roundTrip],
  ['chain, fullMessage', 1000, chain, fullMessage],
  ['chain, render', 5, chain, render],
  ['context, over the wire', 500, wide, roundTrip],
  ['frames, parseStack', 50, stack, parseStack],
  ['tasks, all', 10_000, (count) => range(count, (n) => () => okAsync(n)), (tasks) => all(tasks, { concurrency: 16 })],
]) {
  const [little, much] = [make(size), make(size * 10)];
  const { small, large } = await timeAll({ small: () => work(little), large: () => work(much) });
  console.log(
    `  ${title.padEnd(24)}${size}: ${show(small)}, ${size * 10}: ${show(large)}  ${(large / small).toFixed(1)}×`,
  );
}

function heapAfter(count) {
  for (let n = 0; n < count; n++) kept.value = err(FAILED({ n }));
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const before = heapAfter(100_000);
console.log(`\nheap after ten million faults: ${((heapAfter(10_000_000) - before) / 1024).toFixed(0)} KiB more`);
