import type { Level } from 'faultline';
import * as express from 'faultline/express';
import * as fastify from 'faultline/fastify';
import * as graphql from 'faultline/graphql';
import * as hono from 'faultline/hono';
import { type HandlerOptions, type PublicOptions, type ResponseOptions, toPublic, toResponse } from 'faultline/http';
import type { LogFunction, Logger } from 'faultline/log';
import { tool } from 'faultline/mcp';
import { FaultlineModule } from 'faultline/nest';
import { type ActionOptions, action } from 'faultline/next';
import { problemFormatter } from 'faultline/trpc';
import { expectError, expectType } from 'tsd';
import { BUSY, count } from './faults.js';

express.problemHandler({ logger: (message, { level }) => expectType<[string, Level]>([message, level]) });
fastify.problemHandler({ logger: (message) => expectType<string>(message) });
hono.problemHandler({ logger: (message) => expectType<string>(message) });
toResponse(count, { logger: (message) => expectType<string>(message) });
toPublic(count, { logger: (message) => expectType<string>(message) });
action(() => count, { logger: (message) => expectType<string>(message) });
tool(() => count, { logger: (message) => expectType<string>(message) });
graphql.resolver(() => count, { logger: (message) => expectType<string>(message) });
FaultlineModule.forRoot({ logger: (message) => expectType<string>(message) });
problemFormatter({ logger: (message) => expectType<string>(message) });
problemFormatter({ expected: BUSY, logger: (message) => expectType<string>(message) });
expectError(express.problemHandler({ logger: (lines: number) => lines }));

const kept: HandlerOptions<LogFunction> = { logger: (message) => expectType<string>(message) };
express.problemHandler(kept);

// Programs read the option as a `Logger`.
declare const options: HandlerOptions | ResponseOptions | PublicOptions | ActionOptions;
expectType<Logger | undefined>(options.logger);
