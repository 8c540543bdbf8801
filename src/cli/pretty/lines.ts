/** A longer line is passed on as it arrives. It leaves room for the most that `serialize` writes. */
const MAX_LINE_BYTES = 5 * 1024 * 1024;
export const NEWLINE = 10;

/** What takes the place of a line, line break included; undefined to leave it as it is. */
export type Rewriter = (line: Buffer) => string | undefined;

/** Rewrites the lines of a stream of bytes in constant memory. Each chunk's output is given before the next is read. */
export async function* rewriteLines(chunks: AsyncIterable<Buffer>, rewrite: Rewriter): AsyncGenerator<Buffer> {
  // The start of a line whose end has not arrived.
  const held = Buffer.allocUnsafe(MAX_LINE_BYTES);
  let size = 0;
  let isTooLong = false;

  const finished = (line: Buffer): Buffer => {
    const text = rewrite(line);
    return text === undefined ? line : Buffer.from(text);
  };
  const release = (): Buffer => {
    const line = Buffer.from(held.subarray(0, size));
    size = 0;
    return line;
  };

  for await (const chunk of chunks) {
    const output: Buffer[] = [];
    for (let start = 0; start < chunk.length; ) {
      const end = chunk.indexOf(NEWLINE, start) + 1;
      const piece = chunk.subarray(start, end || chunk.length);
      start += piece.length;
      if (isTooLong || size + piece.length > MAX_LINE_BYTES) {
        output.push(release(), piece);
        isTooLong = !end;
      } else if (end && !size) output.push(finished(piece));
      else {
        size += piece.copy(held, size);
        if (end) output.push(finished(release()));
      }
    }
    if (output.length) yield Buffer.concat(output);
  }
  if (size) yield finished(release());
}
