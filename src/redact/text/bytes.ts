import { tagOf } from '../../fault/inspect.ts';

/** The bytes of a buffer or of a view on one, whichever realm made it. */
export function bytesOf(value: object): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  // The tag says so, and the constructor throws if it is forged.
  return tagOf(value) === 'ArrayBuffer' ? new Uint8Array(value as ArrayBuffer) : undefined;
}

export function asText(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes);
}

/** Whether decoded bytes were text. A packet that could not be parsed may have a stray byte in it. */
export function isReadable(text: string): boolean {
  const sample = text.slice(0, 4096);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is counted, but for a terminal's own.
  const stray = sample.match(/[\0-\x08\x0e-\x1a\x1c-\x1f\ufffd]/g)?.length ?? 0;
  return stray * 16 <= sample.length;
}
