export * from './core.ts';
export { type RedactionOptions, redact, setRedaction } from './redact/index.ts';
export { serializeResult } from './wire/results.ts';
export { type SerializeOptions, serialize } from './wire/serialize.ts';
