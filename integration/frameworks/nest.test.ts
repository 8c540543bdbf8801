import 'reflect-metadata';
import * as nest from '@nestjs/common';
import { Body, Catch, Controller, Get, Param, Post, Res, Sse, UseGuards, UseInterceptors } from '@nestjs/common';
import { APP_FILTER, APP_INTERCEPTOR } from '@nestjs/core';
import { HealthCheck, HealthCheckService, TerminusModule } from '@nestjs/terminus';
import { Exclude, Expose, Type } from 'class-transformer';
import { ArrayUnique, IsEmail, IsInt, IsString, MaxDate, MinLength, ValidateNested } from 'class-validator';
import { err, guard, ok, unwrap } from 'faultline';
import { statusOf, toProblem } from 'faultline/http';
import { concat, map, of, timer } from 'rxjs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { PLATFORMS, serveNest } from './nest-app.ts';
import { noUser, SIGN_IN } from './scenarios.ts';
import { sharedSuite } from './suite.ts';
import { askAt, fetchReply, load, post, stage } from './support.ts';

const IS_12 = 'StandardSchemaValidationPipe' in nest;

class Item {
  @IsInt() quantity: number;
  @IsString({ each: true }) notes: string[];
  @MinLength(3, { message: 'Too short' }) name: string;
}
class Order {
  @IsEmail() email: string;
  @MinLength(8, { message: 'Please choose a longer one' }) nickname: string;
  @ArrayUnique() tags: string[];
  @MaxDate(new Date(0)) born: Date;
  @ValidateNested() address: object;
  @ValidateNested({ each: true }) @Type(() => Item) items: Item[];
}
const BAD_ORDER = { email: 'x', nickname: 'a', tags: [1, 1], address: 5, items: [{ notes: [1], name: '', odd: 1 }] };
const STRICT = { whitelist: true, forbidNonWhitelisted: true };

class User {
  name = 'Ann';
  @Exclude() passwordHash = 'private';
}
class Synced {
  id = 1;
  @Exclude() lastSync = err(noUser('7'));
}
class Owned {
  @Expose() get owner() {
    return err(noUser('7'));
  }
}
class Charged {
  charge = err(noUser('7'));
  toJSON() {
    return {};
  }
}
class Teapot extends Error {}
@Catch(Teapot)
class TeapotFilter {
  catch(_, host) {
    host.switchToHttp().getResponse().status(200).send({ tea: true });
  }
}

describe.each(PLATFORMS)('on %s', (_, Platform) => {
  const { play, options, takeLog } = stage(() => new nest.ForbiddenException('No entry'));

  @Controller()
  class Shop {
    @Get('play/:name') play(@Param('name') name: string) {
      return play(name);
    }
    @Get('plain') plain() {
      return { plain: true };
    }
    @Post('created') created() {
      return ok({ id: 1 });
    }
    @Get('guarded') @UseGuards({ canActivate: () => unwrap(err(SIGN_IN())) }) guarded() {}
    @Get('refused') @UseGuards({ canActivate: () => false }) refused() {}
    @Get('piped/:name') piped(@Param('name', { transform: (name) => unwrap(play(name)) }) _: string) {}
    @Get('number/:id') number(@Param('id', nest.ParseIntPipe) id: number) {
      return ok({ id });
    }
    @Post('list') list(@Body(new nest.ValidationPipe(STRICT)) _: Order) {}
    @Post('grouped') grouped(@Body(new nest.ValidationPipe({ ...STRICT, errorFormat: 'grouped' })) _: Order) {}
    @Post('whole') whole(
      @Body(new nest.ValidationPipe({ ...STRICT, exceptionFactory: (all) => new nest.BadRequestException(all) }))
      _: Order,
    ) {}
    @Get('coded') coded() {
      throw IS_12
        ? new nest.ConflictException('Taken', { errorCode: 'NAME_TAKEN', cause: new Error('private') })
        : new nest.ConflictException({ message: 'Taken', errorCode: 'NAME_TAKEN' });
    }
    @Get('moved') moved(@Res({ passthrough: true }) response) {
      response.header('location', '/plain');
      throw new nest.HttpException('Moved', 302);
    }
    @Get('teapot') teapot() {
      throw new Teapot();
    }
    @Get('observed/:name') observed(@Param('name') name: string) {
      return of(play(name));
    }
    @Get('begun') begun(@Res() response) {
      (response.raw ?? response).write('half');
      return err(noUser('7'));
    }
    @Get('held') held() {
      return ok({ users: [ok(1), err(noUser('7'))] });
    }
    @Get('listed') listed() {
      return [err(noUser('7'))];
    }
    @Get('promised/:name') promised(@Param('name') name: string) {
      return ok(Promise.resolve(play(name)));
    }
    @Get('unavailable') unavailable() {
      throw new nest.ServiceUnavailableException({ status: 'down', dsn: 'private' });
    }
    @Get('promises') promises() {
      return ok([Promise.resolve(err(noUser('7')))]);
    }
    @Get('generated') *generated() {
      yield err(noUser('7'));
    }
    @Get('lines') async *lines() {
      yield ok({ name: 'Ann' });
      await new Promise((done) => setTimeout(done, 50));
      yield err(noUser('7'));
    }
    @Sse('results') results() {
      return concat(
        of(ok({ data: 'one' }), { data: ok('two') }),
        timer(50).pipe(map(() => ({ data: err(noUser('7')) }))),
      );
    }
    @Sse('events') events() {
      return ok(concat(of({ data: 'one' }), timer(50).pipe(map(() => unwrap(err(noUser('7')))))));
    }
  }

  @Controller('serialized')
  @UseInterceptors(nest.ClassSerializerInterceptor)
  class Serialized {
    @Get('list') list() {
      return ok([err(noUser('7'))]);
    }
    @Get('excluded') excluded() {
      return ok(new Synced());
    }
    @Get('exposed') exposed() {
      return ok(new Owned());
    }
    @Get('charged') charged() {
      return ok(new Charged());
    }
    @Get('alike') alike() {
      return { error: { code: 'OURS', message: 'Data', context: {} } };
    }
    @Get('late') late() {
      return ok({ id: 1, owner: Promise.resolve(err(noUser('7'))) });
    }
    @Get(':id') user(@Param('id') id: string) {
      return id === '1' ? ok(new User()) : err(noUser(id));
    }
  }

  const MIDDLEWARE = {
    throws: () => guard(false, SIGN_IN()),
    passes: (_request, _response, next) => next(new Error('private bug')),
    rejects: async () => unwrap(err(noUser('7'))),
  };
  const start = async () => {
    const { url, close } = await serveNest(Platform, options, {
      controllers: [Shop, Serialized],
      providers: [{ provide: APP_FILTER, useClass: TeapotFilter }],
      configure(consumer) {
        for (const [name, run] of Object.entries(MIDDLEWARE)) consumer.apply(run).forRoutes(`middleware/${name}`);
      },
    });
    return { url, ask: askAt(url), takeLog, close };
  };

  describe('the shared suite', () => sharedSuite(start));

  let server;
  beforeAll(async () => {
    server = await start();
  });
  afterAll(() => server.close());
  async function ask(path, init?) {
    const reply = await fetchReply(`${server.url}/${path}`, init);
    expect(reply.sent).not.toContain('private');
    return { ...reply, logged: takeLog() };
  }
  const pointersAt = async (path) => (await ask(path, post(BAD_ORDER))).problem.errors.map(({ pointer }) => pointer);

  test("what is no Result is sent as it is, and an Ok has the route's status", async () => {
    expect((await ask('plain')).value).toEqual({ plain: true });
    expect(await ask('created', post({}))).toMatchObject({ value: { id: 1 }, response: { status: 201 } });
    expect((await ask('observed/ok')).value).toEqual({ name: 'Ann' });
  });

  test.each([
    ['guarded', { status: 401, code: 'SIGN_IN' }],
    ['refused', { status: 403, code: 'FORBIDDEN' }],
    ['piped/err', { status: 404, code: 'NO_USER' }],
    ['observed/err', { status: 404, code: 'NO_USER' }],
    ['number/x', { status: 400, detail: 'Validation failed (numeric string is expected)' }],
    ['middleware/throws', { status: 401, code: 'SIGN_IN' }],
    ['middleware/rejects', { status: 404, code: 'NO_USER' }],
    ['promised/err', { status: 404, code: 'NO_USER' }],
    ['no/such/route', { status: 404, code: 'NOT_FOUND' }],
    ['coded', { status: 409, code: 'NAME_TAKEN', detail: 'Taken' }],
  ])('%s is answered with a problem', async (path, problem) => {
    expect(await ask(path)).toMatchObject({ problem, logged: [] });
  });

  test.each(['middleware/passes', 'piped/bug'])('a bug in %s is logged once, with its path', async (path) => {
    const { problem, logged } = await ask(`${path}?query=1`);
    expect(logged).toMatchObject([{ instance: problem.instance, path: `/${path}`, message: 'private bug' }]);
  });

  test.each(['held', 'listed', 'serialized/list', 'serialized/exposed'])(
    'an Err inside the value of %s is a 500',
    async (path) => {
      expect(await ask(path)).toMatchObject({
        problem: { status: 500 },
        logged: [{ err: { cause: { code: 'NO_USER' } } }],
      });
    },
  );

  test.each(['promises', 'generated', 'serialized/charged', ...(IS_12 ? [] : ['lines'])])(
    '%s is a 500',
    async (path) => {
      expect(await ask(path)).toMatchObject({ problem: { status: 500 }, logged: [{ status: 500 }] });
    },
  );

  test('what a serialiser leaves out is not refused, nor is data that looks like an Err', async () => {
    expect((await ask('serialized/excluded')).value).toEqual({ id: 1 });
    expect((await ask('serialized/alike')).value).toMatchObject({ error: { code: 'OURS' } });
  });

  test('so it is with a global serialiser', async () => {
    @Controller()
    class Entities {
      @Get(':kind') entity(@Param('kind') kind: string) {
        return ok(kind === 'excluded' ? new Synced() : new Owned());
      }
    }
    const providers = [{ provide: APP_INTERCEPTOR, useClass: nest.ClassSerializerInterceptor }];
    const { url, close } = await serveNest(Platform, options, { controllers: [Entities], providers });
    onTestFinished(close);
    expect((await fetchReply(`${url}/excluded`)).value).toEqual({ id: 1 });
    expect([(await fetchReply(`${url}/exposed`)).problem.status, takeLog().length]).toEqual([500, 1]);
  });

  test('the Err of a promise under a key is logged, and rejects nothing', async () => {
    expect(await ask('serialized/late')).toMatchObject({
      value: { id: 1 },
      logged: [{ err: { cause: { code: 'NO_USER' } } }],
    });
  });

  test('a provider that answers to every name is not written to', async () => {
    const target = {};
    const useValue = new Proxy(target, {
      get: (_, key) => (/^(then|on|before)/.test(String(key)) ? undefined : () => 1),
    });
    const { close } = await serveNest(Platform, options, { providers: [{ provide: 'any', useValue }] });
    onTestFinished(close);
    expect(target).toEqual({});
  });

  test('a report of health goes out as it is, and is not logged, unlike another 503', async () => {
    @Controller()
    class Health {
      @nest.Inject(HealthCheckService) health;
      @Get('health') @HealthCheck() check() {
        return this.health.check([() => ({ disk: { status: 'up' } }), () => ({ db: { status: 'down' } })]);
      }
    }
    const { url, close } = await serveNest(Platform, options, { controllers: [Health], imports: [TerminusModule] });
    onTestFinished(close);
    const response = await fetch(`${url}/health`);
    const [info, error] = [{ disk: { status: 'up' } }, { db: { status: 'down' } }];
    expect(await response.json()).toEqual({ status: 'error', info, error, details: { ...info, ...error } });
    expect([response.status, takeLog()]).toEqual([503, []]);
    expect(await ask('unavailable')).toMatchObject({ problem: { status: 503 }, logged: [{ status: 503 }] });
  });

  test.runIf(IS_12)('a generator sends its values, and an Err breaks the response off', async () => {
    let text = '';
    const reading = async () => {
      for await (const chunk of (await fetch(`${server.url}/lines`)).body) text += Buffer.from(chunk);
    };
    await expect(reading()).rejects.toThrow();
    expect(text).toBe('{"name":"Ann"}\n');
    takeLog();
  });

  test("an event, or an event's data, may be a Result", async () => {
    const text = await (await fetch(`${server.url}/results`)).text();
    expect(text).toMatch(/data: one\n.*data: two\n.*event: error\n.*"code":"NO_USER"/s);
    expect(text).not.toContain('private');
  });

  test('a body that is broken or too large is a 4xx', async () => {
    expect((await ask('list', post('{'))).problem.status).toBe(400);
    expect((await ask('list', post({ text: 'x'.repeat(1_100_000) }))).problem.status).toBe(413);
  });

  test("ValidationPipe's messages become errors, and a sentence of your own points as far as it is known", async () => {
    const { problem } = await ask('list', post(BAD_ORDER));
    expect(problem).toMatchObject({ status: 400, code: 'VALIDATION_FAILED', detail: expect.stringContaining('email') });
    expect(problem.errors).toEqual([
      { pointer: '#/email', detail: 'email must be an email' },
      { pointer: '#', detail: 'Please choose a longer one' },
      { pointer: '#/tags', detail: "All tags's elements must be unique" },
      { pointer: '#/born', detail: expect.stringContaining('maximal allowed date for born') },
      { pointer: '#/address', detail: 'nested property address must be either object or array' },
      { pointer: '#/items/0/odd', detail: 'items.0.property odd should not exist' },
      { pointer: '#/items/0/quantity', detail: 'items.0.quantity must be an integer number' },
      { pointer: '#/items/0/notes', detail: 'items.0.each value in notes must be a string' },
      { pointer: '#/items/0', detail: 'items.0.Too short' },
    ]);
  });

  test.each(IS_12 ? ['whole', 'grouped'] : ['whole'])('%s errors have exact pointers', async (path) => {
    const inItem = ['odd', 'quantity', 'notes', 'name'].map((key) => `#/items/0/${key}`);
    expect(await pointersAt(path)).toEqual(['#/email', '#/nickname', '#/tags', '#/born', '#/address', ...inItem]);
  });

  test("a controller's own interceptor sees the Ok's value, and never an Err", async () => {
    expect((await ask('serialized/1')).value).toEqual({ name: 'Ann' });
    expect((await ask('serialized/7')).problem).toMatchObject({ status: 404, code: 'NO_USER' });
  });

  test("the root module's own filter goes first, and an exception that redirects is left to Nest", async () => {
    expect((await ask('teapot')).value).toEqual({ tea: true });
    expect((await ask('moved')).value).toEqual({ plain: true });
  });

  test('a response that has begun is broken off, and the failure is logged', async () => {
    await expect(fetch(`${server.url}/begun`).then((response) => response.text())).rejects.toThrow();
    expect(takeLog()).toMatchObject([{ responseStarted: true, err: { code: 'NO_USER' } }]);
  });

  test('an event stream that fails ends with the problem', async () => {
    const text = await (await fetch(`${server.url}/events`)).text();
    expect(text).toMatch(/data: one\n.*event: error\n.*"code":"NO_USER"/s);
    expect(text).not.toContain('private');
  });

  test("by default Nest's logger gets one entry, and a global interceptor sees the value", async () => {
    const lines = [];
    const logger = { log() {}, warn() {}, verbose() {}, error: (...args) => lines.push(JSON.stringify(args)) };
    const wrap = { intercept: (_, next) => next.handle().pipe(map((data) => ({ data }))) };
    const providers = [{ provide: APP_INTERCEPTOR, useValue: wrap }];
    const { url, close } = await serveNest(Platform, undefined, { controllers: [Shop], providers, logger });
    onTestFinished(close);
    const { problem } = await fetchReply(`${url}/play/bug`);
    expect(lines).toEqual([expect.stringContaining(problem.instance)]);
    expect(lines[0]).toMatch(/private bug.*Faultline/);
    expect((await fetchReply(`${url}/play/ok`)).value).toEqual({ data: { name: 'Ann' } });
  });
});

test.each([
  [new nest.NotFoundException(), { status: 404, code: 'NOT_FOUND', detail: 'Not Found' }],
  [new nest.HttpException('Slow down', 429), { status: 429, detail: 'Slow down' }],
  [new nest.HttpException({ reason: 'private' }, 409), { status: 409, detail: 'Conflict' }],
  [new nest.BadRequestException(new Error('private')), { status: 400, detail: 'Bad Request' }],
  [new nest.ServiceUnavailableException(['private']), { status: 503, detail: 'Service Unavailable' }],
  [new nest.InternalServerErrorException('private'), { status: 500, code: 'UNEXPECTED' }],
  [new nest.HttpException({ message: 'private', errorCode: 'E17' }, 500), { status: 500, code: 'E17' }],
])("toProblem knows Nest's exceptions (%#)", (error, problem) => {
  expect([toProblem(error), statusOf(error)]).toMatchObject([problem, problem.status]);
  expect(JSON.stringify(toProblem(error))).not.toContain('private');
});

test.runIf(IS_12)("StandardSchemaValidationPipe's messages have pointers", async () => {
  const schema = z.object({ items: z.array(z.object({ name: z.string() })), age: z.number() });
  const pipe = new nest.StandardSchemaValidationPipe();
  const refusal = (input) => pipe.transform(input, { type: 'body', schema }).catch(toProblem);
  const { errors } = await refusal({ items: [{}] });
  expect(errors.map(({ pointer }) => pointer)).toEqual(['#/items/0/name', '#/age']);
  expect((await refusal(5)).errors).toMatchObject([{ pointer: '#' }]);
});

test('the CommonJS build answers too', async () => {
  @Controller()
  class Users {
    @Get() user() {
      return err(noUser('7'));
    }
  }
  @nest.Module({ imports: [load('faultline/nest').FaultlineModule.forRoot()], controllers: [Users] })
  class AppModule {}
  const app = await load('@nestjs/core').NestFactory.create(AppModule, { logger: false });
  onTestFinished(() => app.close());
  await app.listen(0, '127.0.0.1');
  expect((await fetchReply(await app.getUrl())).problem.code).toBe('NO_USER');
});
