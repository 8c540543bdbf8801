// A handler can begin a reply of its own long before the first byte leaves: it pipes a stream, asks for a file, or sends
// through an async hook. `route` has to watch for that, since neither Node nor a framework keeps a flag for it.

import { read } from '../fault/inspect.ts';

interface Source {
  unpipe?(destination: unknown): unknown;
}

/** A response of Node's HTTP/1 or HTTP/2 server. */
interface RawResponse {
  readonly headersSent: boolean;
  on(event: 'pipe' | 'unpipe', listener: (source: Source) => void): unknown;
  listenerCount(event: string): number;
}

export interface Streams {
  /** Whether a stream has begun to write to the response, or is about to. */
  areAttached(): boolean;
  /** Keeps the streams from writing to a response that a problem is going to end. */
  detach(): void;
}

export function watchStreams(raw: RawResponse): Streams {
  let sources: Source[] = [];
  raw.on('pipe', (source) => sources.push(source));
  raw.on('unpipe', (source) => {
    sources = sources.filter((each) => each !== source);
  });
  // `pipeline` feeds an iterable or a web stream to the response without `pipe`. Like any writer, it waits for `drain`.
  const writers = raw.listenerCount('drain');
  return {
    areAttached: () => sources.length > 0 || raw.listenerCount('drain') > writers,
    detach: () => {
      if (!raw.headersSent) for (const source of sources) source.unpipe?.(raw);
    },
  };
}

/** Has `around` make each call of a method of this one object. Does nothing if there is no such method. */
export function intercept(
  target: object,
  name: string,
  around: (call: (args: unknown[]) => unknown, args: unknown[]) => unknown,
): void {
  const method = read(target, name);
  if (typeof method !== 'function') return;
  Reflect.set(target, name, function (this: unknown, ...args: unknown[]): unknown {
    return around((given) => method.apply(this, given), args);
  });
}
