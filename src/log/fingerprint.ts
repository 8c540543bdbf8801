import { unannotatedMessage } from '../chain/annotate.ts';
import { links } from '../chain/links.ts';
import type { Fault } from '../fault/fault.ts';
import { safely } from '../fault/inspect.ts';
import { withoutSecrets } from '../redact/index.ts';

// Quoted or bracketed values, and words with a digit, an `@` or a slash. The property that V8 names is no value.
const VARIABLE = /(?<!\w|\((?:read|sett)ing )(["'`]).*?\1|(?<==)\(.*?\)|[\w.:%+=~-]*[\d@/\\][\w.:%+=~@/\\-]*/g;

/** What stays the same each time that this link fails. */
function essence(fault: Fault): string {
  // A definition's code stands for its message, and an aggregate's members stand for theirs.
  if ((!fault.name && fault.code !== 'UNEXPECTED') || Array.isArray(fault.context.errors)) return fault.code;
  const message = withoutSecrets(unannotatedMessage(fault) ?? fault.message, fault);
  return `${fault.code} ${fault.name ?? ''} ${message.slice(0, 1000).replace(VARIABLE, '*').slice(0, 200)}`;
}

/** 64-bit FNV-1a, over UTF-8. */
function hash(text: string): string {
  let state = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text))
    state = BigInt.asUintN(64, (state ^ BigInt(byte)) * 0x100000001b3n);
  return state.toString(16).padStart(16, '0');
}

/**
 * Sixteen hex digits that are the same for the same failure, whatever ids are in it. Use it to group or count.
 * @example
 * fingerprint(NOT_FOUND({ id: '7' })) === fingerprint(NOT_FOUND({ id: '8' })); // true
 */
export function fingerprint(value: unknown): string {
  const [outer, ...inner] = links(value, true).map(({ fault }) => safely(() => essence(fault), ''));
  // How many members of an aggregate failed in one way, and in what order, is chance.
  return hash([outer, ...[...new Set(inner)].sort()].join('\n'));
}
