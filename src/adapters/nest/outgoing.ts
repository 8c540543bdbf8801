// The check of what Nest is about to send. It comes after all interceptors, since a serialiser may drop or add members.
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { map, type Observable } from 'rxjs';
import { isFault, isPlain } from '../../fault/fault.ts';
import { read, tagOf } from '../../fault/inspect.ts';
import { answer } from '../../http/answer.ts';
import { RESULT_INSIDE, refuseFailures } from '../../http/ok-value.ts';
import type { HandlerOptions } from '../../http/options.ts';
import { search } from '../../http/search.ts';
import { mapStream, overriding } from '../../http/streams.ts';
import { refusePromises, requireJson } from '../../http/success.ts';
import { isMessageHandler } from './messages.ts';

/** What the handler of each call last gave, before any interceptor saw it. */
export const handlerValues: WeakMap<ExecutionContext, unknown> = /* @__PURE__ */ new WeakMap();

/** A view may expect Results, so may the resolvers of fields, and nobody gets the value of an event's handler. */
export function isSent(context: ExecutionContext): boolean {
  const [type, handler] = [context.getType<string>(), context.getHandler()];
  if (type === 'http') return !Reflect.getMetadata('__renderTemplate__', handler);
  return type === 'ws' || isMessageHandler(handler);
}

/** `{ error: … }` is what `ClassSerializerInterceptor` makes of an Err. */
function isShapedLikeErr(value: object): boolean {
  return typeof read(value, 'error') === 'object' && isPlain(value) && Object.keys(value).length === 1;
}

/** Throws if `sent`, which the interceptors made of `given`, holds a failure or a copy of one. */
function check(sent: unknown, given: unknown, onPromise?: (promise: Promise<unknown>) => void): void {
  const copies: unknown[] = [];
  refuseFailures(sent, (part) => {
    refusePromises(part);
    if (part instanceof Promise) onPromise?.(part);
    else if (sent !== given && given !== undefined && isShapedLikeErr(part)) copies.push(read(part, 'error'));
  });
  if (copies.length === 0) return;
  refuseFailures(given);
  // An exposed getter gave this one, unless the handler's own data has the shape.
  const cause = copies.find(isFault);
  if (cause && !search(given, (part) => isShapedLikeErr(part) || undefined)) throw TypeError(RESULT_INSIDE, { cause });
}

const checkedCalls: WeakSet<ExecutionContext> = /* @__PURE__ */ new WeakSet();

/** Of several on one call, only the outermost checks. */
export class OutgoingCheck implements NestInterceptor {
  readonly #options: HandlerOptions;

  constructor(options: HandlerOptions) {
    this.#options = options;
  }

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    if (checkedCalls.has(context) || !isSent(context)) return next.handle();
    checkedCalls.add(context);
    const checked = (sent: unknown): unknown => {
      check(sent, handlerValues.get(context), logFailureOf);
      return sent;
    };
    // Nest sends `{}` for a promise under a key, so the log is the only trace of its failure.
    const logFailureOf = (promise: Promise<unknown>): void =>
      void promise
        .then((late) => check(late, handlerValues.get(context)))
        .catch((failure) => answer(failure, { started: true }, this.#options));
    const toSend = (value: unknown): unknown => {
      const sent = mapStream(checked(value), checked);
      // Nest 12 streams an async generator. Where Nest takes a generator for JSON, it would send `{}`.
      const isGenerator = context.getType() === 'http' && tagOf(value).endsWith('Generator');
      return isGenerator ? overriding(Object(sent), { toJSON: () => requireJson(value) }) : sent;
    };
    return next.handle().pipe(map(toSend));
  }
}

/** Nest runs no global interceptor for a gateway, nor by default for the message handlers of a hybrid application. */
export function checkFirst(classes: Iterable<object>, outgoing: OutgoingCheck): void {
  for (const each of classes) {
    if (!['websockets:is_gateway', '__controller__'].some((key) => Reflect.getMetadata(key, each))) continue;
    const interceptors: unknown[] = Reflect.getMetadata('__interceptors__', each) ?? [];
    const own = interceptors.filter((interceptor) => !(interceptor instanceof OutgoingCheck));
    Reflect.defineMetadata('__interceptors__', [outgoing, ...own], each);
  }
}
