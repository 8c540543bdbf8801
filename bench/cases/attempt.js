import { attempt, Result } from '../../dist/index.js';
import { compare } from '../compare.js';
import '../service.js';

function fail() {
  throw new Error('The disk is full');
}

const wrapped = Result.fromThrowable(fail, (thrown) => thrown);

await compare('attempt of a throw', () => attempt(fail), { fromThrowable: [wrapped, 1 / 1.5] });
