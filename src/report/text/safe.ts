import { UNSAFE } from '../../log/unsafe.ts';
import { widthOf } from './width.ts';

const NAMED: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function spelled(char: string): string {
  const code = char.charCodeAt(0);
  return NAMED[char] ?? (code > 0xff ? `\\u${code.toString(16)}` : `\\x${code.toString(16).padStart(2, '0')}`);
}

/** Text as one line that a terminal only prints. Each control character, line breaks included, is spelled out. */
export function safeLine(text: string): string {
  return /[^ -~]/.test(text) ? text.replace(UNSAFE, spelled) : text;
}

/** As `safeLine`, but the layout is kept: line breaks stay, and tabs become spaces up to the next stop. */
export function safeText(text: string, tabStop = 8): string {
  if (!/[^ -~\n]/.test(text)) return text;
  return text
    .split(/\r?\n/)
    .map((line) => line.split('\t').map(safeLine))
    .map((cells) => cells.map((cell, at) => (at < cells.length - 1 ? toStop(cell, tabStop) : cell)).join(''))
    .join('\n');
}

function toStop(cell: string, tabStop: number): string {
  return cell + ' '.repeat(tabStop - (widthOf(cell) % tabStop));
}
