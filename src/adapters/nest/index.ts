import { type DynamicModule, Logger } from '@nestjs/common';
import { APP_INTERCEPTOR, ApplicationConfig, HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import type { HandlerOptions } from '../../http/options.ts';
import type { LogFunction } from '../../log/loggers.ts';
import { problemFilter } from './filter.ts';
import { interceptInnermost, resultInterceptor } from './interceptor.ts';

/**
 * Lets controllers return Results, and answers every failure with an RFC 9457 problem. Each 5xx is logged, by default
 * through Nest's logger.
 * @example
 * @Module({ imports: [FaultlineModule.forRoot()], controllers: [UsersController] })
 * class AppModule {}
 */
// biome-ignore lint/complexity/noStaticOnlyClass: a Nest module is a class.
export class FaultlineModule {
  static forRoot<Fn = LogFunction>(given?: HandlerOptions<Extract<Fn, LogFunction>>): DynamicModule;
  static forRoot(given: HandlerOptions = {}): DynamicModule {
    const options = { ...given, logger: given.logger ?? new Logger('Faultline') };
    const install = (config: ApplicationConfig, host: HttpAdapterHost, modules: ModulesContainer): object => {
      // Nest asks the filter that was added last. As an `APP_FILTER` this one would come after those of the root module,
      // and since it catches everything, they would never run.
      config.addGlobalFilter(problemFilter(options, host));
      interceptInnermost(modules);
      return resultInterceptor(options);
    };
    const inject = [ApplicationConfig, HttpAdapterHost, ModulesContainer];
    return { module: FaultlineModule, providers: [{ provide: APP_INTERCEPTOR, useFactory: install, inject }] };
  }
}
