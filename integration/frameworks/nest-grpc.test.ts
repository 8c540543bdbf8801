import 'reflect-metadata';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Controller, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ClientProxyFactory, GrpcMethod, Transport } from '@nestjs/microservices';
import { FaultlineModule } from 'faultline/nest';
import { firstValueFrom } from 'rxjs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { stage } from './support.ts';

test('a gRPC method sends its Ok, and Nest answers and logs each failure', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'faultline-grpc-'));
  const protoPath = join(folder, 'plays.proto');
  const proto = 'message Named { string name = 1; } service Plays { rpc Play (Named) returns (Named); }';
  writeFileSync(protoPath, `syntax = "proto3"; package plays; ${proto}`);
  const grpc = { transport: Transport.GRPC, options: { package: 'plays', protoPath, url: `unix:${folder}/socket` } };

  const { play, options } = stage();
  @Controller()
  class Plays {
    @GrpcMethod('Plays', 'Play') play({ name }) {
      return play(name);
    }
  }
  @Module({ imports: [FaultlineModule.forRoot(options)], controllers: [Plays] })
  class AppModule {}
  const logger = { log() {}, warn() {}, error: vi.fn() };
  const service = await NestFactory.createMicroservice(AppModule, { ...grpc, logger });
  await service.listen();
  const client = ClientProxyFactory.create(grpc);
  onTestFinished(async () => {
    await Promise.all([client.close(), service.close()]);
    rmSync(folder, { recursive: true });
  });

  const ask = (name) => firstValueFrom(client.getService('Plays').play({ name }));
  expect(await ask('ok')).toEqual({ name: 'Ann' });
  for (const name of ['err', 'nested'])
    await expect(ask(name)).rejects.toMatchObject({ details: 'Internal server error' });
  expect(logger.error).toHaveBeenCalledTimes(2);
});
