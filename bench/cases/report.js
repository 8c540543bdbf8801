import PrettyError from 'pretty-error';
import { Youch } from 'youch';
import { render } from '../../dist/report.js';
import { compare } from '../compare.js';
import { errorChain } from '../service.js';

const chain = errorChain();
const pretty = new PrettyError();
const options = { color: true, width: 100 };
if (!render(chain, { ...options, source: true }).includes('Object.assign'))
  throw new Error('The report shows no source');

await compare('render that chain', () => render(chain, { ...options, source: false }), {
  'pretty-error': [() => pretty.render(chain), 50],
});
await compare('with source', () => render(chain, { ...options, source: true }), {
  youch: [() => new Youch().toANSI(chain), 10],
});
