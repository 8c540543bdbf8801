export interface Body {
  readonly text: string;
  /** Why the text is not the whole body. */
  readonly incomplete?: string;
}

/** Reads a body up to a size and for a time, then lets go of its connection. Never rejects. */
export async function readBody(response: Response, maxBytes: number, timeoutMs: number): Promise<Body> {
  const decoder = new TextDecoder();
  let text = '';
  let room = maxBytes;
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  let late = false;
  const cancel = (): void => void reader?.cancel().catch(() => {});
  // Cancelling ends a read that is waiting. A longer delay would overflow, and fire at once.
  const timer = setTimeout(
    () => {
      late = true;
      cancel();
    },
    Math.min(timeoutMs, 2 ** 31 - 1),
  );

  try {
    if (response.bodyUsed) return { text, incomplete: 'it was read before' };
    reader = response.body?.getReader();
    while (reader) {
      const { done, value } = await reader.read();
      if (done) break;
      text += decoder.decode(value.subarray(0, room), { stream: true });
      // An empty chunk counts too, or an endless run of them would never let the timer fire.
      room -= value.length || 1;
      if (room < 0) return { text, incomplete: `it is over ${maxBytes} bytes` };
    }
    return late ? { text, incomplete: `it took over ${timeoutMs} ms` } : { text };
  } catch {
    return { text, incomplete: 'it was cut short' };
  } finally {
    clearTimeout(timer);
    cancel();
  }
}
