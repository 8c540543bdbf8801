import pino from 'pino';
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
const peers = { 'pino with errWithCause': [() => stock.error({ err }, 'Request failed')] };

await compare('pino with toLog, a chain of three errors', () => ours.error({ err }, 'Request failed'), peers);
await compare('log of the same', () => log(err, ours), peers);
