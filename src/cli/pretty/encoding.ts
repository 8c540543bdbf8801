import { NEWLINE } from './lines.ts';

/** By a byte-order mark or a first `{`. Other zeros prove nothing: a log that was truncated in place starts with many. */
function utf16Of(start: Buffer): string | undefined {
  const bytes = start.toString('hex', 0, 2);
  return /fffe|7b00/.test(bytes) ? 'utf-16le' : /feff|007b/.test(bytes) ? 'utf-16be' : undefined;
}

/** Turns UTF-16, which Windows PowerShell's `>` writes, into UTF-8. Any other bytes stay as they are. */
export async function* asUtf8(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let start: Buffer | undefined = Buffer.alloc(0);
  let decoder: TextDecoder | undefined;
  for await (let chunk of chunks) {
    if (start) {
      chunk = Buffer.concat([start, chunk]);
      start = chunk.length < 2 && chunk[0] !== NEWLINE ? chunk : undefined;
      if (start) continue;
      const encoding = utf16Of(chunk);
      decoder = encoding ? new TextDecoder(encoding) : undefined;
    }
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
  }
  yield start ?? Buffer.from(decoder?.decode() ?? '');
}
