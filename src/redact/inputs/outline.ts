// What is shown of an input: its keys, and that a value was missing.
import { cutMarker } from '../../fault/cut.ts';
import { put, read, safely } from '../../fault/inspect.ts';
import { REDACTED } from '../../fault/secret.ts';
import { isNonValue } from '../../foreign/inputs/words.ts';
import { looksRandom } from '../rules/word-kinds.ts';
import { contentOf, parsed } from './content.ts';

// An outline is small, so that it leaves room for what came back.
const MOST_VALUES = 100;
const MOST_DEPTH = 5;
/** A longer text is not taken apart. */
const LONGEST = 65_536;
/** The rows of a list are alike. */
const MOST_ROWS = 3;

/** An object may be keyed by the user's data too. */
export function isFieldName(key: string): boolean {
  return /^[A-Za-z_$][\w$.[\] -]{0,49}$/.test(key) && !/\d{5}|[A-Z][a-z]+ [A-Z]/.test(key) && !looksRandom(key);
}

export function outlineOf(input: unknown): unknown {
  let room = MOST_VALUES;

  function ofText(text: string, depth: number): string {
    const { data, isForm } = (text.length <= LONGEST && parsed(text)) || {};
    if (!data) return isNonValue(text) ? text : REDACTED;
    const outline = of(data, depth);
    if (typeof outline !== 'object' || !outline) return REDACTED;
    return isForm
      ? Object.entries(outline)
          .map((field) => field.join('='))
          .join('&')
      : JSON.stringify(outline);
  }

  function ofList(items: readonly unknown[], depth: number): unknown[] {
    const outline: unknown[] = [];
    let rows = 0;
    while (outline.length < items.length && room > 0 && rows < MOST_ROWS) {
      const item = of(items[outline.length], depth + 1);
      if (typeof item === 'object' && item) rows++;
      outline.push(item);
    }
    return outline.length < items.length
      ? [...outline, cutMarker(`${items.length - outline.length} more items`)]
      : outline;
  }

  function ofFields(fields: object, depth: number): object {
    const outline = {};
    const keys = Object.keys(fields);
    let shown = 0;
    for (const key of keys.slice(0, MOST_VALUES)) {
      if (room <= 0 || !isFieldName(key)) continue;
      put(outline, key, of(read(fields, key), depth + 1));
      shown++;
    }
    if (shown < keys.length) put(outline, '...', cutMarker(`${keys.length - shown} more items`));
    return outline;
  }

  function of(value: unknown, depth: number): unknown {
    room--;
    if (value === null || value === undefined || /boolean|function/.test(typeof value) || Number.isNaN(value))
      return value;
    if (typeof value === 'string') return ofText(value, depth);
    const content = typeof value === 'object' && depth < MOST_DEPTH ? contentOf(value, LONGEST + 1) : undefined;
    if (typeof content === 'string') return ofText(content, depth);
    if (typeof content !== 'object' || !content) return REDACTED;
    return Array.isArray(content) ? ofList(content, depth) : ofFields(content, depth);
  }

  return safely(() => of(input, 0), REDACTED);
}
