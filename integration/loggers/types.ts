// Compiled by types.test.ts: every logger is a `Logger` without a cast.
import { getLogger } from '@logtape/logtape';
import { ConsoleLogger, type LoggerService, Logger as NestLogger } from '@nestjs/common';
import bunyan from 'bunyan';
import { consola } from 'consola';
import type { LogFunction, Logger } from 'faultline/log';
import log4js from 'log4js';
import loglevel from 'loglevel';
import pino from 'pino';
import { Logger as Tslog } from 'tslog';
import { Logger as Tslog4 } from 'tslog-4';
import winston from 'winston';

declare const service: LoggerService;

export const all: Logger[] = [
  pino(),
  winston.createLogger(),
  bunyan.createLogger({ name: 'shop' }),
  consola,
  loglevel,
  log4js.getLogger(),
  getLogger('shop'),
  new Tslog(),
  new Tslog4(),
  new NestLogger('Shop'),
  NestLogger,
  new ConsoleLogger(),
  service,
  console,
];

export const functions: LogFunction[] = [
  console.error,
  (message, { level, err }) => [message.length, level.length, err.code],
];

// @ts-expect-error A logger needs `error`.
export const wrong: Logger = { warn: () => {} };
