import { readFileSync } from 'node:fs';

export const linesOf = (name) =>
  readFileSync(new URL(`fixtures/${name}.txt`, import.meta.url), 'utf8')
    .split('\n')
    .filter((line) => line && !line.startsWith('# '))
    .map((line) => line.replaceAll('⏎', '\n'));

/** Made-up characters, which are put together here so that no file holds what looks like a live token. */
export function randomText(length, alphabet = 'aB3dE5gH7jK9mN1pQ2sT4vW6yZ8') {
  return Array.from({ length }, (_, index) => alphabet[(index * 7 + (index >> 2)) % alphabet.length]).join('');
}

export const HEX = '0a1b2c3d4e5f6789e';
