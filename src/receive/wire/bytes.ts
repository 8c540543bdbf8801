import { read } from '../../fault/inspect.ts';

export function toBase64(source: ArrayBuffer | ArrayBufferView): string {
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
  let binary = '';
  // In pieces, since a call takes only so many arguments.
  for (let start = 0; start < bytes.length; start += 4096)
    binary += String.fromCharCode(...bytes.subarray(start, start + 4096));
  return btoa(binary);
}

/** `kind` must match `BYTES_KIND`. Where the runtime lacks that class, the bytes come back as a Uint8Array. */
export function fromBase64(text: string, kind: string): unknown {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
  if (kind === 'ArrayBuffer') return bytes.buffer;
  // Every class that `BYTES_KIND` names takes a buffer; Buffer does so through `from`.
  const Class = read(globalThis, kind) as (typeof Uint8Array & Pick<typeof Buffer, 'from'>) | undefined;
  return !Class ? bytes : kind === 'Buffer' ? Class.from(bytes.buffer) : new Class(bytes.buffer);
}
