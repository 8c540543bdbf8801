import { parse } from 'stacktrace-parser';
import { parseStack } from '../../dist/stack.js';
import { compare } from '../compare.js';
import { errorChain } from '../service.js';

const error = errorChain();

await compare('parse a ten-frame stack', () => parseStack(error), {
  'stacktrace-parser': [() => parse(error.stack), 1],
});
