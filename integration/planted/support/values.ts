import { createHash, createHmac } from 'node:crypto';

// Derived from a label, so that every run has the same values and no file holds one.
export const bytes = (label: string, length: number) =>
  createHash('shake256', { outputLength: length }).update(label).digest();

const drawn = (alphabet: string) => (label: string, length: number) =>
  Array.from(bytes(label, length), (byte) => alphabet[byte % alphabet.length]).join('');

const upper = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
export const alphanumeric = drawn(`${upper}${upper.toLowerCase()}0123456789`);
export const base32 = drawn(`${upper}234567`);
export const hex = drawn('0123456789abcdef');
export const base64 = (label: string, length: number) => bytes(label, length).toString('base64');
export const uuid = (label: string) => hex(label, 30).replace(/(.{8})(.{4})(.{3})(.{3})/, '$1-$2-4$3-a$4-');

/** A password as people choose them. */
export const chosen = (...parts: (string | number)[]) => parts.join('');

const segment = (json: object) => Buffer.from(JSON.stringify(json)).toString('base64url');
const unsigned = `${segment({ alg: 'HS256', typ: 'JWT' })}.${segment({ sub: '4821', exp: 1700000000 })}`;
export const jwtSignature = (label: string) => createHmac('sha256', label).update(unsigned).digest('base64url');
export const jwt = (signature: string) => `${unsigned}.${signature}`;
