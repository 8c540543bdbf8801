import { all, allAsync, ok, okAsync, Result, ResultAsync } from '../../dist/index.js';
import { compare } from '../compare.js';
import '../service.js';

const results = Array.from({ length: 100 }, (_, n) => ok(n));
const pending = Array.from({ length: 100 }, (_, n) => okAsync(n));

await compare('all of 100 Results', () => all(results), { combine: [() => Result.combine(results), 1] });
await compare('allAsync of 100 async Results', () => allAsync(pending), {
  combine: [() => ResultAsync.combine(pending), 1],
});
