import { type DynamicModule, Logger, type OnModuleInit } from '@nestjs/common';
import { APP_INTERCEPTOR, ApplicationConfig, HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import type { HandlerOptions } from '../../http/options.ts';
import type { LogFunction } from '../../log/loggers.ts';
import { problemFilter } from './filter.ts';
import { classesIn, interceptInnermost } from './handlers.ts';
import { OPENER, resultInterceptor } from './interceptor.ts';
import { filterGateways } from './messages.ts';
import { checkFirst, OutgoingCheck } from './outgoing.ts';
import { guardResolvers } from './resolvers.ts';

/**
 * Lets controllers, gateways and resolvers return Results, and answers every failure with an RFC 9457 problem. Each 5xx
 * is logged, by default through Nest's logger.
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
      const classes = classesIn(modules);
      // Likewise, this comes before every `APP_INTERCEPTOR`, and so is outside them.
      const outgoing = new OutgoingCheck(options);
      config.addGlobalInterceptor(outgoing);
      checkFirst(classes, outgoing);
      interceptInnermost(classes, OPENER);
      filterGateways(classes, options);
      return resultInterceptor(options);
    };
    const beforeGraphQL = (modules: ModulesContainer): OnModuleInit => ({
      onModuleInit(): void {
        interceptInnermost(classesIn(modules), OPENER);
        guardResolvers(modules, options);
      },
    });
    const providers = [
      { provide: APP_INTERCEPTOR, useFactory: install, inject: [ApplicationConfig, HttpAdapterHost, ModulesContainer] },
      { provide: Symbol('faultline'), useFactory: beforeGraphQL, inject: [ModulesContainer] },
    ];
    // Nest starts a global module first, and so before `GraphQLModule` builds its schema.
    return { module: FaultlineModule, global: true, providers };
  }
}
