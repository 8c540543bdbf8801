// What is inside an input, which a library may have encoded already.
import { isPlain } from '../../fault/fault.ts';
import { read, safely, tagOf } from '../../fault/inspect.ts';
import { summaryOf } from '../../foreign/live.ts';
import { asText, bytesOf, isReadable } from '../text/bytes.ts';

function fieldsOfForm(form: Iterable<readonly [unknown, unknown]>): Record<string, unknown> {
  const fields: Record<string, unknown[]> = Object.create(null);
  for (const [key, value] of form) {
    fields[`${key}`] ??= [];
    fields[`${key}`]?.push(value);
  }
  return Object.fromEntries(Object.entries(fields).map(([key, all]) => [key, all.length > 1 ? all : all[0]]));
}

/** The data in a text that is JSON or a form. */
export function parsed(text: string): { readonly data: object; readonly isForm: boolean } | undefined {
  if (!/^\s*[[{]|=/.test(text)) return undefined;
  const data: object | undefined = /^\s*(?:\{\s*"|\[\s*["{[\d])/.test(text)
    ? safely(() => JSON.parse(text))
    : undefined;
  if (data) return { data, isForm: false };
  const isForm = /^\??[\w.%[\]-]{1,100}=[^=]/.test(text) && !/\s/.test(text);
  return isForm ? { data: fieldsOfForm(new URLSearchParams(text)), isForm } : undefined;
}

/** An object as a list, as plain fields or as a text. Undefined if it cannot be read, as a stream cannot. */
export function contentOf(input: object, mostBytes: number): unknown {
  if (Array.isArray(input) || isPlain(input)) return input;
  const bytes = bytesOf(input);
  if (bytes) return [asText(bytes.subarray(0, mostBytes))].find(isReadable);
  // Each cast follows from the tag. A forged tag makes the call throw.
  const tag = tagOf(input);
  if (/^(?:Map|Headers|URLSearchParams|FormData)$/.test(tag)) return fieldsOfForm(input as Map<unknown, unknown>);
  if (tag === 'Set') return [...(input as Set<unknown>)];
  // A model's own fields are its library's, and the row is what it gives as JSON.
  const toJSON = read(input, 'toJSON');
  if (typeof toJSON === 'function') return safely(() => toJSON.call(input));
  return summaryOf(input) ? undefined : input;
}
