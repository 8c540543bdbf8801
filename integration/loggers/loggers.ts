// Each real logger, set up as its manual has it, and read back from what it writes as `{ level, message, err, … }`.
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { format, stripVTControlCharacters } from 'node:util';
import { configureSync, getLogger } from '@logtape/logtape';
import { ConsoleLogger, Logger as NestLogger } from '@nestjs/common';
import bunyan from 'bunyan';
import bunyan1 from 'bunyan-1';
import { createConsola } from 'consola';
import { winstonFormat } from 'faultline/log';
import log4js from 'log4js';
import loglevel from 'loglevel';
import pino from 'pino';
import { Logger as Tslog } from 'tslog';
import { Logger as Tslog4 } from 'tslog-4';
import { vi } from 'vitest';
import winston from 'winston';

/** Keeps each write apart, so that a second entry cannot pass for part of the first. */
function output() {
  const writes = [];
  const keep = (text) => writes.push(stripVTControlCharacters(`${text}`).trim());
  const stream = new Writable({
    write(chunk, _, done) {
      keep(chunk);
      done();
    },
  });
  return { keep, stream, writes };
}

function processOutput() {
  const out = output();
  for (const stream of [process.stdout, process.stderr]) vi.spyOn(stream, 'write').mockImplementation(out.keep);
  return out;
}

/** Has the global console write what Node's would, after the name of the method. */
export function consoleOutput() {
  const out = output();
  for (const name of ['debug', 'log', 'info', 'warn', 'error']) {
    vi.spyOn(console, name).mockImplementation((...args) => out.keep(`${name} ${format(...args)}`));
  }
  return out;
}

const fromJson =
  ({ writes }, change = (entry) => entry) =>
  () =>
    writes.map((text) => change(JSON.parse(text)));
const withMessage = ({ msg, ...entry }) => ({ ...entry, message: msg });

/** `heading` captures the level. The message follows it, and then the fields as JSON. */
const fromText =
  ({ writes }, heading) =>
  () =>
    writes.map((text) => {
      const [, level, message, json] = new RegExp(`${heading.source}(.*?) (\\{"(?:err|job)":.*)$`).exec(text);
      return { ...JSON.parse(json), level: level.toLowerCase(), message };
    });

function withPino(options) {
  const out = output();
  const logger = pino({ level: 'debug', formatters: { level: (level) => ({ level }) }, ...options }, out.stream);
  return { logger, entries: fromJson(out, withMessage) };
}

function withWinston(options, levels) {
  const out = output();
  const transports = [new winston.transports.Stream({ stream: out.stream })];
  return { logger: winston.createLogger({ level: 'debug', transports, ...options }), entries: fromJson(out), levels };
}

function withBunyan({ createLogger, stdSerializers, nameFromLevel }) {
  const out = output();
  const logger = createLogger({ name: 'shop', level: 'debug', serializers: stdSerializers, stream: out.stream });
  return { logger, entries: fromJson(out, (entry) => ({ ...withMessage(entry), level: nameFromLevel[entry.level] })) };
}

function withConsola() {
  const out = output();
  const options = {
    fancy: false,
    level: 4,
    throttle: 0,
    stdout: out.stream,
    stderr: out.stream,
    formatOptions: { date: false },
  };
  return { logger: createConsola(options), entries: fromText(out, /^\[(\w+)\] /) };
}

function withLogTape(change) {
  const records = [];
  const loggers = [
    { category: 'shop', lowestLevel: 'debug', sinks: ['keep'] },
    { category: ['logtape', 'meta'], lowestLevel: 'warning', sinks: ['keep'] },
  ];
  configureSync({ reset: true, sinks: { keep: (record) => records.push(record) }, loggers });
  const entries = () =>
    records.map(({ level, message, properties }) => ({ ...properties, level, message: message.join('') }));
  return { logger: change(getLogger('shop')), entries, levels: { warn: 'warning' } };
}

function withTslog(Class) {
  const logger = new Class({ type: 'hidden' });
  const records = [];
  logger.attachTransport((record) => {
    records.push(record);
  });
  const entries = () =>
    records.map((record) => {
      const [message, fields] = typeof record[0] === 'string' ? [record[0], record[1]] : [record[1], record[0]];
      return {
        ...fields,
        message,
        level: record[logger.settings.meta?.property ?? '_meta'].logLevelName.toLowerCase(),
      };
    });
  return { logger, entries };
}

function withNest(service, logger) {
  const out = processOutput();
  NestLogger.overrideLogger(service);
  const entries = service.options.json
    ? fromJson(out, ({ level, message }) => ({ ...message, level }))
    : fromText(out, /^\[Nest\].*? ([A-Z]{3,}) (?:\[Shop\] )?/);
  return { logger, entries, levels: { info: 'log' } };
}

const { combine, json, splat } = winston.format;
const NO_FATAL = { fatal: 'error' };

/** `levels` has what the logger calls a level, where that is not our name for it. */
export const loggers = {
  pino: () => withPino({}),
  'pino with errWithCause': () => withPino({ serializers: { err: pino.stdSerializers.errWithCause } }),
  winston: () => withWinston({}, NO_FATAL),
  'winston with formats': () => withWinston({ format: combine(winstonFormat(), splat(), json()) }, NO_FATAL),
  'winston with syslog levels': () =>
    withWinston({ levels: winston.config.syslog.levels }, { warn: 'warning', fatal: 'crit' }),
  'bunyan 1': () => withBunyan(bunyan1),
  bunyan: () => withBunyan(bunyan),
  consola: withConsola,
  loglevel: () => {
    const out = consoleOutput();
    const logger = loglevel.getLogger('shop');
    logger.setLevel('debug', false);
    return { logger, entries: fromText(out, /^(\w+) /), levels: { ...NO_FATAL, debug: 'log' } };
  },
  log4js: () => {
    const out = processOutput();
    const appenders = { out: { type: 'stdout', layout: { type: 'pattern', pattern: '%p %m' } } };
    log4js.configure({
      appenders,
      categories: { default: { appenders: ['out'], level: 'debug' } },
      disableClustering: true,
    });
    return { logger: log4js.getLogger(), entries: fromText(out, /^(\w+) /) };
  },
  LogTape: () => withLogTape((logger) => logger),
  'LogTape with properties': () => withLogTape((logger) => logger.with({ shop: 'north' })),
  'tslog 4': () => withTslog(Tslog4),
  tslog: () => withTslog(Tslog),
  "Nest's Logger": () => withNest(new ConsoleLogger(), new NestLogger('Shop')),
  "Nest's Logger class": () => withNest(new ConsoleLogger(), NestLogger),
  "Nest's Logger with JSON": () => withNest(new ConsoleLogger({ json: true }), new NestLogger('Shop')),
  "Nest's ConsoleLogger": () => withNest(new ConsoleLogger(), new ConsoleLogger('Shop')),
  console: () => {
    const out = output();
    return { logger: new Console(out.stream), entries: fromJson(out, withMessage) };
  },
  "the console's error method": () => {
    const { writes } = consoleOutput();
    return {
      logger: console.error,
      entries: () => writes.map((text) => withMessage(JSON.parse(text.slice('error '.length)))),
    };
  },
  'a function': () => {
    const calls = [];
    return { logger: (message, fields) => calls.push({ ...fields, message }), entries: () => calls };
  },
};
