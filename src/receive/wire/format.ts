/** Data that `JSON.stringify` writes without loss. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** A fault on the wire. It is plain JSON data. */
export type SerializedFault = {
  /** The version of the format. */
  $fault: 1;
  code: string;
  message: string;
  context: { [key: string]: Json };
  traits?: { [key: string]: Json };
  name?: string;
  stack?: string;
  timestamp?: number;
  /** Another serialised fault, or any other value. */
  cause?: Json;
};

/** A Result on the wire. It is plain JSON data. */
export type SerializedResult = { ok: true; value: Json } | { ok: false; error: SerializedFault };

export interface Limits {
  /** Faults in a chain of causes. */
  readonly links: number;
  /** Levels of nesting inside a context. */
  readonly depth: number;
  /** Items in an array, object, Map or Set. */
  readonly items: number;
  /** UTF-8 bytes in a string. */
  readonly string: number;
  /** UTF-8 bytes of JSON text in all. */
  readonly bytes: number;
}

export const LIMITS: Limits = { links: 100, depth: 100, items: 10_000, string: 65_536, bytes: 4_194_304 };

/** For Ok values, which are never cut. Nesting has a bound only because the call stack has one. */
export const UNCUT: Limits = { links: 1000, depth: 1000, items: Infinity, string: Infinity, bytes: Infinity };

/** A user's key that matches gets one more `$` on the wire, so that it never passes for a marker. */
export const MARKER_KEY = /^\$+(fault|kind)$/;

export const BYTES_KIND = /^(Buffer|ArrayBuffer|DataView|(Big)?(Int|Uint|Float)(8|16|32|64)(Clamped)?Array)$/;

/** In UTF-8. Counted here, since Jest's jsdom has no `TextEncoder`. */
export function byteLength(text: string): number {
  let bytes = 0;
  for (let index = 0; index < text.length; index++) {
    const point = text.codePointAt(index) ?? 0;
    if (point < 0x80) bytes += 1;
    else if (point < 0x800) bytes += 2;
    else if (point < 0x10000) bytes += 3;
    else {
      bytes += 4;
      index++;
    }
  }
  return bytes;
}

/** Whether the text is over a limit in UTF-8 bytes. Most texts are decided by their length alone. */
export function exceeds(text: string, bytes: number): boolean {
  return text.length > bytes || (text.length * 3 > bytes && byteLength(text) > bytes);
}
