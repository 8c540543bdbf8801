// Other crash reporters listen to the same events. They have to hear of a crash, and need time to send it somewhere.

import type { EventEmitter } from 'node:events';
import { errorFor } from '../bridge/to-error.ts';
import { safely } from '../fault/inspect.ts';

// Registered, so that the listeners of every copy of this package know each other.
const MARK = /* @__PURE__ */ Symbol.for('faultline.install');

const EXCEPTION_EVENTS: readonly string[] = ['uncaughtExceptionMonitor', 'uncaughtException'];
const CRASH_EVENTS: readonly string[] = [...EXCEPTION_EVENTS, 'unhandledRejection'];

export function markAsOurs<Listener extends object>(listener: Listener): Listener {
  return Object.assign(listener, { [MARK]: true });
}

export function isOurs(listener: object): boolean {
  return MARK in listener;
}

export interface OtherListeners {
  /** Whether any of them hears of a crash. */
  exist(isRejection: boolean): boolean;
  /** Node raises a rejection as an exception only if nobody listens for it, so our listener does that in its place. */
  announce(reason: unknown): void;
  stopWatching(): void;
}

export function watchOtherListeners(): OtherListeners {
  const emitter: EventEmitter = process;
  // A listener from `once` that ran before ours has left the list by the time that ours looks.
  const justLeft = new Set<string>();
  const onRemoval = (event: string, listener: object): void => {
    if (!CRASH_EVENTS.includes(event) || isOurs(listener)) return;
    justLeft.add(event);
    process.nextTick(() => justLeft.delete(event));
  };
  const listenTo = (event: string): boolean => justLeft.has(event) || !emitter.listeners(event).every(isOurs);

  const announce = (reason: unknown): void => {
    // A reporter that listens for both would report it twice.
    const events = listenTo('unhandledRejection') ? ['uncaughtExceptionMonitor'] : EXCEPTION_EVENTS;
    const listeners = events.flatMap((event) => emitter.rawListeners(event)).filter((listener) => !isOurs(listener));
    if (listeners.length === 0) return;
    const error = errorFor(reason, announce);
    for (const listener of listeners) safely(() => listener.call(process, error, 'unhandledRejection'));
  };

  emitter.on('removeListener', onRemoval);
  return {
    exist: (isRejection) => (isRejection ? CRASH_EVENTS : EXCEPTION_EVENTS).some(listenTo),
    announce,
    stopWatching: () => emitter.off('removeListener', onRemoval),
  };
}
