import { deserializeError, serializeError } from 'serialize-error';
import { deserialize, serialize } from '../../dist/index.js';
import { compare } from '../compare.js';
import { errorChain } from '../service.js';

const chain = errorChain();
const wire = serialize(chain);
const [ourText, theirText] = [wire, serializeError(chain)].map((data) => JSON.stringify(data));

await compare('a three-error chain to JSON text', () => JSON.stringify(serialize(chain)), {
  'serialize-error': [() => JSON.stringify(serializeError(chain)), 1 / 1.2],
  'JSON.stringify alone': [() => JSON.stringify(wire)],
});
await compare('and back', () => deserialize(ourText), {
  'serialize-error': [() => deserializeError(JSON.parse(theirText)), 5],
  'JSON.parse alone': [() => JSON.parse(ourText)],
});
