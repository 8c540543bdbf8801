import 'reflect-metadata';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { FaultlineModule } from 'faultline/nest';

export const PLATFORMS = [
  ['Express', ExpressAdapter],
  ['Fastify', FastifyAdapter],
];

/** A Nest application on a loopback port. `configure` is the root module's, and `prepare` gets the application. */
export async function serveNest(Platform, options, { configure, prepare, logger = false, imports = [], ...metadata }) {
  @Module({ imports: [FaultlineModule.forRoot(options), ...imports], ...metadata })
  class AppModule {
    configure(consumer) {
      configure?.(consumer);
    }
  }
  const app = await NestFactory.create(AppModule, new Platform(), { logger, abortOnError: false });
  await prepare?.(app);
  await app.listen(0, '127.0.0.1');
  return { app, url: await app.getUrl(), close: () => app.close() };
}
