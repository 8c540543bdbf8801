import { unannotatedMessage } from '../chain/annotate.ts';
import { type Link, links } from '../chain/links.ts';
import type { Fault } from '../fault/fault.ts';
import { read, safely } from '../fault/inspect.ts';
import { steadyMessage, untoldStatusOf } from '../foreign/grouping.ts';
import { refusedFields } from '../foreign/validators.ts';
import { STATUS_TITLES } from '../receive/http/titles.ts';
import { asFingerprinted } from '../redact/index.ts';
import { statedOf } from '../thrown/stated.ts';

// Quoted or bracketed values, and words with a digit, an `@` or a slash. The property that V8 names is no value.
const VARIABLE = /(?<!\w|\((?:read|sett)ing )(["'`]).*?\1|(?<==)\(.*?\)|[\w.:%+=~-]*[\d@/\\][\w.:%+=~@/\\-]*/g;

// The essence of `{}` as a link.
const EMPTY_CAUSE = 'UNEXPECTED  Non-error value: {}';

const ownMessage = (fault: Fault): string => unannotatedMessage(fault) ?? fault.message;

/** What tells two failures apart that the message does not: the upstream's status, and the fields that were refused. */
function particulars(fault: Fault): string {
  const status = untoldStatusOf(fault, (each) => STATUS_TITLES[each]);
  if (status) return ` status ${status}`;
  // A part of a path that has a digit is an index or an id.
  const fields = refusedFields(fault.context)?.map((path) => path.replace(/[^.]*[\d@][^.]*/g, '*'));
  return fields ? ` fields ${[...new Set(fields)].sort()}` : '';
}

/** What stays the same each time that this link fails. `author` is the link whose message it has. */
function essence(fault: Fault, author: Fault): string {
  // A definition's code stands for its message, and an aggregate's members stand for theirs.
  if (!fault.name && fault.code !== 'UNEXPECTED') return fault.code;
  const more = fault.name ? particulars(fault) : '';
  if (Array.isArray(fault.context.errors)) return fault.code + more;
  const message = steadyMessage(asFingerprinted(ownMessage(fault), fault), author);
  const name = statedOf(fault).statedName ?? fault.name ?? '';
  return `${fault.code} ${name} ${message.slice(0, 1000).replace(VARIABLE, '*').slice(0, 200)}${more}`;
}

/** For each link, the innermost one whose message it repeats, as `UNEXPECTED` does; or else itself. */
function authorsOf(chain: readonly Link[]): Map<Fault, Fault> {
  const authors = new Map<Fault, Fault>();
  let inner: Link | undefined;
  for (const link of [...chain].reverse()) {
    const { fault } = link;
    const repeated = safely(() => inner?.value === fault.cause && inner?.fault.message === ownMessage(fault));
    authors.set(fault, (repeated && inner && authors.get(inner.fault)) || fault);
    inner = link;
  }
  return authors;
}

/** The essence of each link of the chain as its errors state it: a cause found in another field does not count. */
function essences(chain: readonly Link[]): string[] {
  const authors = authorsOf(chain);
  const found: string[] = [];
  const skipped = new Set<unknown>();
  for (const { value, fault } of chain) {
    const { causeKey, emptyCause } = safely(() => statedOf(fault)) ?? {};
    const isSkipped = skipped.has(value);
    const cause = read(fault, 'cause');
    if (cause !== undefined && (isSkipped || causeKey)) skipped.add(cause);
    if (isSkipped) continue;
    found.push(safely(() => essence(fault, authors.get(fault) ?? fault), ''));
    if (emptyCause) found.push(EMPTY_CAUSE);
  }
  return found;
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
