import { read } from '../../fault/inspect.ts';

/** The part of a fetch `Response` that is used here, which those of node-fetch and of polyfills have too. */
export interface AnyResponse {
  readonly ok: boolean;
  readonly status: number;
  readonly url: string;
  readonly headers: { get(name: string): string | null };
  readonly body?: unknown;
  readonly bodyUsed: boolean;
  text(): Promise<string>;
}

export interface Body {
  readonly text: string;
  /** Why the text is not the whole body. */
  readonly incomplete?: string;
}

interface Source {
  next(): Promise<{ readonly done?: boolean | undefined; readonly value?: Uint8Array | string | undefined }>;
  /** Lets go of the connection. */
  close(): unknown;
}

type WebStream = ReadableStream<Uint8Array>;
type NodeStream = AsyncIterable<Uint8Array | string> & { destroy?(): unknown };

function sourceOf(response: AnyResponse): Source {
  // Only a guess, until the method that tells which stream it is has been found.
  const body = response.body as Partial<WebStream & NodeStream> | null | undefined;
  const reader = body?.getReader?.();
  if (reader) return { next: () => reader.read(), close: () => reader.cancel() };
  const chunks: AsyncIterator<Uint8Array | string> | undefined = body?.[Symbol.asyncIterator]?.();
  if (chunks) return { next: () => chunks.next(), close: () => body?.destroy?.() };

  // A polyfill has no stream, and has the whole body in memory already.
  const texts = [response.text()];
  return { next: async () => ({ done: texts.length === 0, value: await texts.pop() }), close: () => {} };
}

/** Whether a body failed because its request's signal was aborted, and not because of the network. */
function isAbort(thrown: unknown, response: AnyResponse): boolean {
  const name = read(thrown, 'name');
  if (name === 'AbortError' || name === 'TimeoutError') return true;
  // A signal's reason can be anything. Where `fetch` follows the standard, every other failure is a TypeError.
  return name !== 'TypeError' && ['basic', 'cors'].some((type) => type === read(response, 'type'));
}

/** Reads a body up to a size and for a time, then lets go of its connection. Rejects only if its request is aborted. */
export async function readBody(response: AnyResponse, maxBytes: number, timeoutMs: number): Promise<Body> {
  if (response.bodyUsed) return { text: '', incomplete: 'it was read before' };
  const decoder = new TextDecoder();
  let text = '';
  let source: Source | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** Resolves to the reason why it stopped early, if it did. */
  const readAll = async (): Promise<string | undefined> => {
    source = sourceOf(response);
    for (let room = maxBytes; room >= 0; ) {
      const { done, value = '' } = await source.next();
      if (done) return undefined;
      const bytes = typeof value === 'string' ? new TextEncoder().encode(value) : value;
      text += decoder.decode(bytes.subarray(0, room), { stream: true });
      // An empty chunk counts too, or an endless run of them would never let the timer fire.
      room -= bytes.length || 1;
    }
    return `it is over ${maxBytes} bytes`;
  };
  const late = new Promise<string>((resolve) => {
    // A longer delay would overflow, and fire at once.
    timer = setTimeout(resolve, Math.min(timeoutMs, 2 ** 31 - 1), `it took over ${timeoutMs} ms`);
  });

  const cutShort = (thrown: unknown): string => {
    if (isAbort(thrown, response)) throw thrown;
    return 'it was cut short';
  };
  const close = async (): Promise<unknown> => source?.close();
  const incomplete = await Promise.race([readAll().catch(cutShort), late]).finally(() => {
    clearTimeout(timer);
    close().catch(() => {});
  });
  return incomplete ? { text, incomplete } : { text };
}
