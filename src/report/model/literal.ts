import type { JsonObject } from '../../log/json.ts';
import { type Json, MARKER_KEY } from '../../receive/wire/format.ts';
import { safeLine } from '../text/safe.ts';

export interface Style {
  /** The most characters that a list or an object has on one line. */
  readonly room: number;
  /** Whether keys are sorted, so that their order makes no difference in a diff. */
  readonly sorted?: boolean;
}

const MARKER = /^\[(?:redacted|circular|unreadable|function|cut: [\w ]+)\]$/;

/** What the wire's writer made of a value, as the JavaScript literal that a person would write. */
export function literal(json: Json, style: Style): string {
  if (typeof json === 'string') {
    const text = safeLine(json);
    return MARKER.test(text) ? text : text.includes("'") && !text.includes('"') ? `"${text}"` : `'${text}'`;
  }
  if (typeof json !== 'object' || !json) return `${json}`;
  if (Array.isArray(json))
    return group(
      '[',
      json.map((item) => literal(item, style)),
      ']',
      style,
    );
  if ('$kind' in json) return tagged(`${json.$kind}`, json.value ?? null, style);
  if (!('$fault' in json)) return group('{ ', members(json, style), ' }', style);
  const { code, name, message, context, cause } = json;
  const heading = safeLine(`[${code === 'UNEXPECTED' ? (name ?? 'Error') : code}: ${message}]`);
  const details = members({ ...(isJsonObject(context) && context), ...(cause === undefined ? {} : { cause }) }, style);
  return details.length > 0 ? `${heading} ${group('{ ', details, ' }', style)}` : heading;
}

function isJsonObject(json: Json | undefined): json is JsonObject {
  return typeof json === 'object' && json !== null && !Array.isArray(json);
}

function members(object: JsonObject, style: Style): string[] {
  const keys = style.sorted ? Object.keys(object).sort() : Object.keys(object);
  return keys.map((key) => {
    const name = MARKER_KEY.test(key) ? key.slice(1) : key;
    return `${/^(?:[\w$]+|\.{3})$/.test(name) ? name : literal(name, style)}: ${literal(object[key] ?? null, style)}`;
  });
}

function tagged(kind: string, value: Json, style: Style): string {
  if (Array.isArray(value)) {
    const item = (each: Json): string =>
      (kind === 'Map' && Array.isArray(each) ? each : [each]).map((part) => literal(part, style)).join(' => ');
    return `${kind} ${group('{ ', value.map(item), ' }', style)}`;
  }
  if (kind === 'undefined') return kind;
  if (value === null) return 'Invalid Date';
  const text = safeLine(`${value}`);
  if (/^(?:number|bigint|Date|URL|RegExp)$/.test(kind)) return kind === 'bigint' ? `${text}n` : text;
  const bytes = atob(`${value}`);
  const hex = Array.from(bytes.slice(0, 32), (byte) => ` ${byte.charCodeAt(0).toString(16).padStart(2, '0')}`);
  return `<${kind}${hex.join('')}${bytes.length > 32 ? ` ... ${bytes.length} bytes` : ''}>`;
}

function group(open: string, items: string[], close: string, { room }: Style): string {
  const flat = items.join(', ');
  if (!flat) return open.trim() + close.trim();
  if (flat.length <= room && !flat.includes('\n')) return open + flat + close;
  // A long list of short items reads better as a paragraph than as a column.
  if (room > 0 && open === '[' && items.every((item) => item.length <= 16 && !item.includes('\n'))) return `[${flat}]`;
  return `${open.trim()}\n  ${items
    .map((item) => `${item},`)
    .join('\n')
    .replaceAll('\n', '\n  ')}\n${close.trim()}`;
}
