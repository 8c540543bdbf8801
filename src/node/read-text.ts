import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { err, ok, type Result } from 'neverthrow';
import { FILE_NOT_FOUND, FILE_UNLOADABLE } from '../codes/files.ts';
import type { FaultOf } from '../fault/definition.ts';
import { safely } from '../fault/inspect.ts';
import { describe } from '../foreign/describe.ts';

type Unloadable = FaultOf<typeof FILE_UNLOADABLE>;

/**
 * The text of a regular file in UTF-8 or UTF-16, without a byte-order mark and with `\n` between its lines.
 * A legacy code page is refused, since nothing in the file says which one it is.
 */
export function readText(
  path: string,
  maxBytes: number,
): Result<string, FaultOf<typeof FILE_NOT_FOUND | typeof FILE_UNLOADABLE>> {
  try {
    return readBytes(path, maxBytes).andThen((bytes) => decode(bytes, path));
  } catch (cause) {
    const { code, message } = describe(cause);
    return err(
      code === 'ENOENT' || code === 'ENOTDIR'
        ? FILE_NOT_FOUND({ path }, { cause })
        : FILE_UNLOADABLE({ path, reason: message }, { cause }),
    );
  }
}

function readBytes(path: string, maxBytes: number): Result<Buffer, Unloadable> {
  // Opening a pipe would otherwise wait for a writer.
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) return err(FILE_UNLOADABLE({ path, reason: 'it is not a regular file' }));
    if (stats.size > maxBytes) {
      return err(FILE_UNLOADABLE({ path, reason: `it has ${stats.size} bytes, and the limit is ${maxBytes}` }));
    }
    const bytes = Buffer.alloc(stats.size);
    return ok(bytes.subarray(0, readSync(descriptor, bytes, 0, stats.size, 0)));
  } finally {
    closeSync(descriptor);
  }
}

function encodingOf([first, second]: Buffer): string {
  // Without a mark, UTF-16 shows in the zero half of its first character, which is ASCII in these formats.
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

function decode(bytes: Buffer, path: string): Result<string, Unloadable> {
  const encoding = encodingOf(bytes);
  const exact = safely(() => new TextDecoder(encoding, { fatal: true }).decode(bytes));
  const text = (exact ?? new TextDecoder(encoding).decode(bytes)).replace(/\r\n?/g, '\n');
  // A zero character means UTF-32, or no text at all.
  const broken = text.indexOf(exact === undefined ? '\ufffd' : '\0');
  if (broken < 0) return ok(text);
  const line = text.slice(0, broken).split('\n').length;
  return err(FILE_UNLOADABLE({ path, line, reason: 'it is not UTF-8 or UTF-16 text. Save it as UTF-8' }));
}
