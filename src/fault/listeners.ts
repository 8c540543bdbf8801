import type { Fault } from './fault.ts';
import { hooks } from './trace.ts';

const listeners: Set<(fault: Fault) => void> = /* @__PURE__ */ new Set();
let notifying = false;

function notify(fault: Fault): void {
  if (notifying) return;
  notifying = true;
  for (const listener of [...listeners]) listener(fault);
  notifying = false;
}

/**
 * Reports each fault that a definition makes. Returns a function that unsubscribes.
 * What a listener throws or rejects with is dropped, and faults that it makes while it is called are not reported.
 * @example
 * const stop = onFault((fault) => counter.add(1, { code: fault.code }));
 */
export function onFault(listener: (fault: Fault) => unknown): () => void {
  const run = async (fault: Fault): Promise<unknown> => listener(fault);
  const guarded = (fault: Fault): void => void run(fault).catch(() => {});
  listeners.add(guarded);
  hooks.notify = notify;
  return () => {
    listeners.delete(guarded);
    if (!listeners.size) hooks.notify = undefined;
  };
}
