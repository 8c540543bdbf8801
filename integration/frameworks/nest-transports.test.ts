// Nest's gateways and message handlers.
import 'reflect-metadata';
import { once } from 'node:events';
import {
  Catch,
  ClassSerializerInterceptor,
  Controller,
  Module,
  Scope,
  UseFilters,
  UseInterceptors,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ClientProxyFactory, EventPattern, MessagePattern, RpcException, Transport } from '@nestjs/microservices';
import { ExpressAdapter } from '@nestjs/platform-express';
import { IoAdapter } from '@nestjs/platform-socket.io';
import { WsAdapter } from '@nestjs/platform-ws';
import { SubscribeMessage, WebSocketGateway, WsException } from '@nestjs/websockets';
import { err, ok, setRedaction } from 'faultline';
import { FaultlineModule } from 'faultline/nest';
import { firstValueFrom, mergeMap, of } from 'rxjs';
import { io } from 'socket.io-client';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { serveNest } from './nest-app.ts';
import { sharedSuite } from './suite.ts';
import { stage } from './support.ts';

const NESTS_OWN = { status: 'error', message: 'Internal server error' };
const isOwn = ({ error }) => expect(error).toMatchObject({ status: 'error', message: 'No entry' });

describe('a gateway', () => {
  const { play, options, takeLog } = stage(() => new WsException('No entry'));
  class Teapot extends Error {}
  @Catch(Teapot)
  class TeapotFilter {
    catch(_, host) {
      host.switchToWs().getClient().emit('exception', 'Tea');
    }
  }
  class Base {
    @SubscribeMessage('inherited') inherited(_, name) {
      return play(name);
    }
  }
  @WebSocketGateway()
  @UseInterceptors(ClassSerializerInterceptor)
  @UseFilters(TeapotFilter)
  class Plays extends Base {
    @SubscribeMessage('play') play(_, name) {
      return play(name);
    }
    @SubscribeMessage('response') async response(_, name) {
      return { event: 'played', data: await play(name) };
    }
    @SubscribeMessage('observed') observed(_, name) {
      return of(name).pipe(mergeMap(async () => play(name)));
    }
    @SubscribeMessage('teapot') teapot() {
      return err(new Teapot());
    }
  }
  const serve = (Adapter) =>
    serveNest(ExpressAdapter, options, {
      providers: [Plays],
      prepare: (app) => app.useWebSocketAdapter(new Adapter(app.getHttpServer())),
    });

  function overSocketIo(url, pattern, name, language = 'en') {
    const socket = io(url, {
      transports: ['websocket'],
      forceNew: true,
      extraHeaders: { 'accept-language': language },
    });
    return new Promise((done) => {
      socket.on('exception', (error) => done({ error })).on('played', (value) => done({ value }));
      socket.emit(pattern, name, (value) => done({ value }));
    }).finally(() => socket.close());
  }
  async function overWs(url, event, data) {
    const socket = new WebSocket(url.replace('http', 'ws'));
    await once(socket, 'open');
    socket.send(JSON.stringify({ event, data }));
    const reply = JSON.parse((await once(socket, 'message'))[0]);
    socket.close();
    return reply.event === 'exception' ? { error: reply.data } : { value: reply.data ?? reply };
  }

  describe.each(['play', 'inherited', 'response', 'observed'])('whose handler is %s', (pattern) => {
    const starting = (Adapter, over) => async () => {
      const { url, close } = await serve(Adapter);
      async function ask(name, language) {
        // Nest 11 sends a plain WebSocket nothing for an exception of its own.
        if (name === 'own' && over === overWs) return { sent: 'nothing' };
        const reply = await over(url, pattern, name, language);
        if (reply.error?.problem) expect(reply.error).toMatchObject({ ...NESTS_OWN, cause: { pattern, data: name } });
        return { ...reply, problem: reply.error?.problem, sent: JSON.stringify(reply) };
      }
      return { ask, takeLog, close };
    };
    describe('on socket.io', () => sharedSuite(starting(IoAdapter, overSocketIo), isOwn));
    describe('on ws', () => sharedSuite(starting(WsAdapter, overWs), () => {}, { hasLanguage: false }));
  });

  test('asks its own filter first', async () => {
    const { url, close } = await serve(IoAdapter);
    onTestFinished(close);
    expect(await overSocketIo(url, 'teapot')).toEqual({ error: 'Tea' });
  });
});

describe('a message handler', () => {
  const { play, options, takeLog } = stage(() => new RpcException('No entry'));
  @Controller()
  class Plays {
    @MessagePattern('play') play(name: string) {
      return play(name);
    }
    @MessagePattern('list') list(name: string) {
      return ok([play(name)]);
    }
    @EventPattern('event') event(name: string) {
      return play(name);
    }
  }
  @Controller({ scope: Scope.REQUEST })
  class Scoped {
    @MessagePattern('scoped') scoped(name: string) {
      return play(name);
    }
  }
  const controllers = [Plays, Scoped];
  const tcp = (port = 0) => ({ transport: Transport.TCP, options: { host: '127.0.0.1', port } });
  const logger = { log() {}, warn() {}, error: vi.fn() };

  function connect(service, stop) {
    const client = ClientProxyFactory.create(tcp(service.unwrap().address().port));
    const send = (pattern, name) =>
      firstValueFrom(client.send(pattern, name)).then(
        (value) => ({ value }),
        (error) => ({ error }),
      );
    logger.error.mockClear();
    return { client, send, close: () => Promise.all([client.close(), stop()]) };
  }
  async function hybrid(inheritAppConfig = true) {
    let service;
    async function prepare(app) {
      service = app.connectMicroservice(tcp(), { inheritAppConfig });
      await app.startAllMicroservices();
    }
    const { close } = await serveNest(ExpressAdapter, options, { controllers, prepare, logger });
    return connect(service, close);
  }
  async function standalone() {
    @Module({ imports: [FaultlineModule.forRoot(options)], controllers })
    class AppModule {}
    const service = await NestFactory.createMicroservice(AppModule, { ...tcp(), logger });
    await service.listen();
    return connect(service, () => service.close());
  }

  describe.each([
    ['in a hybrid application', hybrid, 'play'],
    ['in a microservice', standalone, 'play'],
    ['that is request-scoped', standalone, 'scoped'],
  ])('%s', (_, start, pattern) => {
    const started = async () => {
      const { send, close } = await start();
      async function ask(name) {
        const reply = await send(pattern, name);
        if (reply.error?.problem) expect(reply.error).toMatchObject(NESTS_OWN);
        return { ...reply, problem: reply.error?.problem, sent: JSON.stringify(reply) };
      }
      return { ask, takeLog, close };
    };
    sharedSuite(started, isOwn, { hasLanguage: false });
  });

  test('without inheritAppConfig, Nest answers and logs each failure', async () => {
    const { send, close } = await hybrid(false);
    onTestFinished(close);
    expect(await send('play', 'ok')).toEqual({ value: { name: 'Ann' } });
    expect([await send('play', 'err'), await send('list', 'err')]).toEqual([
      { error: NESTS_OWN },
      { error: NESTS_OWN },
    ]);
    expect(logger.error).toHaveBeenCalledTimes(2);
  });

  test('of an event has nobody to answer, so Nest logs even a 404', async () => {
    const { client, close } = await standalone();
    onTestFinished(close);
    client.emit('event', 'err');
    await vi.waitFor(() => expect(logger.error.mock.calls[0][0]).toMatchObject({ code: 'NO_USER' }));
  });

  test("in strict mode, an event's failure is not left to Nest's own log", async () => {
    const { client, close } = await standalone();
    onTestFinished(close);
    setRedaction({ strict: true });
    onTestFinished(() => setRedaction({}));
    takeLog();
    client.emit('event', 'err');
    await vi.waitFor(() => expect(takeLog()).toMatchObject([{ err: { code: 'NO_USER' } }]));
    expect(logger.error).not.toHaveBeenCalled();
  });
});
