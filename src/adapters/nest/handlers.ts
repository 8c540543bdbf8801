// Finds an application's handlers. Nest's global enhancers miss some of them, and come too late for others.
import { type NestInterceptor, UseInterceptors } from '@nestjs/common';
import { MetadataScanner, type ModulesContainer } from '@nestjs/core';
import { read } from '../../fault/inspect.ts';

/** The classes of the controllers and providers. That of a factory's product is known once it has been made. */
export function classesIn(modules: ModulesContainer): Set<object> {
  const wrappers = [...modules.values()].flatMap(({ controllers, providers }) => [
    ...controllers.values(),
    ...providers.values(),
  ]);
  const classes = wrappers.flatMap(({ metatype, instance }): unknown[] => [metatype, read(instance, 'constructor')]);
  return new Set(classes.filter((each) => typeof each === 'function'));
}

const intercepted: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/**
 * Puts an interceptor inside all others, on every method that a decorator has marked. A global one is too late:
 * `ClassSerializerInterceptor` would have made plain data of an Err, to be sent whole as a success.
 */
export function interceptInnermost(classes: Iterable<object>, interceptor: NestInterceptor): void {
  const scanner = new MetadataScanner();
  for (const each of classes) {
    const prototype = read(each, 'prototype');
    if (typeof prototype !== 'object' || !prototype) continue;
    for (const name of scanner.getAllMethodNames(prototype)) {
      const method = read(prototype, name);
      if (typeof method !== 'function' || intercepted.has(method)) continue;
      if (Reflect.getMetadataKeys(method).length === 0) continue;
      intercepted.add(method);
      UseInterceptors(interceptor)(prototype, name, { value: method });
    }
  }
}
