import { safely } from '../fault/inspect.ts';
import { safeMessage, withoutSecrets } from '../redact/index.ts';
import { causes } from './causes.ts';
import { links } from './links.ts';

/** Whether `outer` quotes all of `inner`, and not merely as part of a longer word. */
export function repeats(outer: string, inner: string): boolean {
  const quotedAt = (index: number): boolean =>
    index >= 0 && !/[\p{L}\p{N}]/u.test(outer.charAt(index - 1) + outer.charAt(index + inner.length));
  return !inner || quotedAt(outer.indexOf(inner)) || (outer.endsWith(inner) && quotedAt(outer.length - inner.length));
}

/**
 * The messages of the chain on one line, outermost first. One that its wrapper already quotes is left out.
 * @example
 * fullMessage(fault); // 'Import failed: fetch failed: connect ECONNREFUSED 127.0.0.1:80'
 */
export function fullMessage(value: unknown): string {
  const said = new Set<string>();
  let last = '';
  for (const message of causes(value).map(safeMessage)) {
    if (repeats(last, message)) continue;
    said.add(message);
    last = message;
  }
  return [...said].join(': ');
}

/**
 * The codes of the chain, outermost first.
 * @example
 * fullCode(fault); // 'IMPORT_FAILED ← ENOENT'
 */
export function fullCode(value: unknown): string {
  return causes(value)
    .map(({ code }) => code)
    .join(' ← ');
}

/**
 * The contexts of the chain in one object; the outer value of a key wins. Nothing is redacted.
 * @example
 * fullContext(fault); // { path: 'orders.json', syscall: 'open', batch: 7 }
 */
export function fullContext(value: unknown): Record<string, unknown> {
  const innermostFirst = causes(value).reverse();
  return Object.fromEntries(innermostFirst.flatMap((fault) => safely(() => Object.entries(fault.context), [])));
}

/**
 * The stacks of the chain, each cause after `Caused by: `. A fault without a stack shows its code and message.
 * @example
 * console.error(fullStack(thrown));
 */
export function fullStack(value: unknown): string {
  return links(value)
    .map(({ fault, stack = '' }) => {
      const message = safeMessage(fault);
      const safe = withoutSecrets(stack, fault);
      return safe.includes(message) ? safe : `${fault.name ?? fault.code}: ${message}${safe && `\n${safe}`}`;
    })
    .join('\nCaused by: ');
}
