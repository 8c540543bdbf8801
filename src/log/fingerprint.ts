import { unannotatedMessage } from '../chain/annotate.ts';
import { type Link, links } from '../chain/links.ts';
import { STATUS_TITLES } from '../codes/http/titles.ts';
import type { Fault } from '../fault/fault.ts';
import { safely } from '../fault/inspect.ts';
import { steadyMessage, upstreamStatusOf } from '../foreign/grouping.ts';
import { statedOf } from '../foreign/stated.ts';
import { refusedFields } from '../foreign/validators.ts';
import { asFingerprinted } from '../redact/index.ts';

// Quoted or bracketed values, and words with a digit, an `@` or a slash. The property that V8 names is no value.
const VARIABLE = /(?<!\w|\((?:read|sett)ing )(["'`]).*?\1|(?<==)\(.*?\)|[\w.:%+=~-]*[\d@/\\][\w.:%+=~@/\\-]*/g;

/** What tells two failures apart that the message does not: the upstream's status, and the fields that were refused. */
function particulars(fault: Fault): string {
  const status = upstreamStatusOf(fault);
  const phrase = status && STATUS_TITLES[status];
  if (status) return phrase && fault.message.includes(phrase) ? '' : ` status ${status}`;
  // A part of a path that has a digit is an index or an id.
  const fields = refusedFields(fault.context)?.map((path) => path.replace(/[^.]*[\d@][^.]*/g, '*'));
  return fields ? ` fields ${[...new Set(fields)].sort()}` : '';
}

/** What stays the same each time that this link fails. */
function essence(fault: Fault, next: Fault | undefined): string {
  // A definition's code stands for its message, and an aggregate's members stand for theirs.
  if (!fault.name && fault.code !== 'UNEXPECTED') return fault.code;
  const more = fault.name ? particulars(fault) : '';
  if (Array.isArray(fault.context.errors)) return fault.code + more;
  const said = unannotatedMessage(fault) ?? fault.message;
  const message = asFingerprinted(said, fault);
  // A wrapper that repeats the message of its cause varies in the same ways.
  const author = next?.name && (!fault.name || next.message === said) ? next : fault;
  const steady = author.name ? steadyMessage(message, author) : message;
  const name = statedOf(fault).statedName ?? fault.name ?? '';
  return `${fault.code} ${name} ${steady.slice(0, 1000).replace(VARIABLE, '*').slice(0, 200)}${more}`;
}

/** The essence of each link, less those that an error holds in another field than `cause`. */
function essences(chain: readonly Link[]): string[] {
  const skipped = new Set<unknown>();
  return chain.flatMap(({ value, fault }, index) => {
    const isSkipped = skipped.has(value);
    safely(() => (isSkipped || statedOf(fault).causeKey) && skipped.add(fault.cause));
    const next = chain[index + 1];
    return isSkipped ? [] : safely(() => essence(fault, next?.value === fault.cause ? next?.fault : undefined), '');
  });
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
  const [outer, ...inner] = essences(links(value, true));
  // How many members of an aggregate failed in one way, and in what order, is chance.
  return hash([outer, ...[...new Set(inner)].sort()].join('\n'));
}
