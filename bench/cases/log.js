import pino from 'pino';
import { setRedaction } from '../../dist/index.js';
import { log, toLog } from '../../dist/log.js';
import { compare, kept } from '../compare.js';
import { errorChain } from '../service.js';

const sink = {
  write(line) {
    kept.value = line;
  },
};
const stock = pino({ serializers: { err: pino.stdSerializers.errWithCause } }, sink);
const ours = pino({ serializers: { err: toLog } }, sink);
const err = errorChain();
const peers = (target) => ({ 'pino with errWithCause': [() => stock.error({ err }, 'Request failed'), target] });

await compare('pino with toLog, a chain of three errors', () => ours.error({ err }, 'Request failed'), peers(1 / 2.5));
await compare('log of the same', () => log(err, ours), peers(1 / 3));

setRedaction({ strict: true });
await compare('pino with toLog, in strict mode', () => ours.error({ err }, 'Request failed'), peers(1 / 1.2));
