import { recordRedaction } from '#policy';
import { mergeContexts } from '../fault/context.ts';
import { type Fault, isFault } from '../fault/fault.ts';
import { safely } from '../fault/inspect.ts';
import { causes } from './causes.ts';
import { links } from './links.ts';

/** Whether `outer` quotes all of `inner`, and not merely as part of a longer word. */
export function repeats(outer: string, inner: string): boolean {
  const quotedAt = (index: number): boolean =>
    index >= 0 && !/[\p{L}\p{N}]/u.test(outer.charAt(index - 1) + outer.charAt(index + inner.length));
  return !inner || quotedAt(outer.indexOf(inner)) || (outer.endsWith(inner) && quotedAt(outer.length - inner.length));
}

/** The messages of a chain, less those that a wrapper has said already. */
export function distinct(messages: readonly string[]): string[] {
  const said = new Set<string>();
  let last = '';
  for (const message of messages) {
    if (repeats(last, message)) continue;
    said.add(message);
    last = message;
  }
  return [...said];
}

function redactedChain(value: unknown): Fault[] {
  const redactor = recordRedaction();
  return links(value).map((link) => redactor.fault(link.value));
}

/**
 * The messages of the chain on one line, redacted, outermost first. One that its wrapper already quotes is left out.
 * @example
 * fullMessage(fault); // 'Import failed: fetch failed: connect ECONNREFUSED 127.0.0.1:80'
 */
export function fullMessage(value: unknown): string {
  return distinct(redactedChain(value).map(({ message }) => message)).join(': ');
}

/**
 * The codes of the chain, outermost first. An error that has no code gives its name.
 * @example
 * fullCode(fault); // 'IMPORT_FAILED ← TypeError ← ECONNREFUSED'
 */
export function fullCode(value: unknown): string {
  const words = causes(value).map(({ code, name }) => (code === 'UNEXPECTED' && name) || code);
  // Around a cause that has a word of its own, `UNEXPECTED` adds nothing.
  const telling = words.filter((word) => word !== 'UNEXPECTED');
  return telling.length > 0 ? telling.join(' ← ') : 'UNEXPECTED';
}

/**
 * The contexts of the chain in one object; the outer value of a key wins. Nothing is redacted.
 * @example
 * fullContext(fault); // { path: 'orders.json', syscall: 'open', batch: 7 }
 */
export function fullContext(value: unknown): Record<string, unknown> {
  const innermostFirst = causes(value).reverse();
  return mergeContexts(innermostFirst.map((fault) => safely(() => fault.context)));
}

const CAUSED_BY = '\nCaused by: ';

function headedStack({ code, name = code, message, stack = '' }: Fault): string {
  if (!stack.includes(message)) return `${name}: ${message}${stack && `\n${stack}`}`;
  // A class that sets no `name` has a stack that starts with `Error`.
  return stack.replace(/^Error(?=:|\n)/, () => (code === name ? 'Error' : name));
}

/**
 * The stacks of the chain, redacted, each cause after `Caused by: `. A fault without a stack shows its code and message.
 * @example
 * console.error(fullStack(thrown));
 */
export function fullStack(value: unknown): string {
  return redactedChain(value).map(headedStack).join(CAUSED_BY);
}

/** `fullStack` for a log's entry, which is redacted already. A cause that is no fault is written bare. */
export function entryStack(entry: unknown): string {
  return links(entry)
    .map(({ value, fault }) => (isFault(value) ? headedStack(fault) : fault.message))
    .join(CAUSED_BY);
}
