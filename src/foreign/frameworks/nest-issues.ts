// Nest's pipes flatten what a validator found into sentences, from which the paths have to be read back.
import type { Issue } from '../../fault/built-in.ts';
import { isPlain } from '../../fault/fault.ts';
import { read } from '../../fault/inspect.ts';
import { pathKey } from './reading.ts';

const MAX_DEPTH = 32;

/** What Nest puts before the message of a nested property: `items.0.`. */
const PARENTS = /^(?:[\p{L}\p{N}_$-]{1,100}\.){1,32}(?=\S)/u;

/** Each finds the property in what follows the parents. A capital starts a sentence, and so names no property. */
const PROPERTY_IN: readonly RegExp[] = [
  // StandardSchemaValidationPipe: `name: Too short`.
  /^(?!\p{Lu})([^\s:]+): /u,
  // The wordings of class-validator.
  /^property (\S+) should not exist$/,
  /^(?:each value in )?All (\S+)'s elements /,
  /^(?:each value in )?nested property (\S+) must /,
  /^m(?:in|ax)imal allowed date for (?:each value in )?(\S+) is /,
  /^(?:each value in )?(?!\p{Lu})([^\s']+)(?:'s| must| should| has| is| cannot) /u,
];

function pathIn(message: string): Issue['path'] {
  const parents = PARENTS.exec(message)?.[0] ?? '';
  const rest = message.slice(parents.length);
  const property = PROPERTY_IN.map((wording) => wording.exec(rest)?.[1]).find(Boolean);
  return [...parents.split('.').slice(0, -1), ...(property ? [property] : [])].map(pathKey);
}

function textsAt(path: Issue['path'], texts: readonly unknown[]): Issue[] {
  return texts.filter((text) => typeof text === 'string').map((message) => ({ path, message }));
}

/** A sentence, or a `ValidationError` of class-validator that an `exceptionFactory` passed on whole. */
function issuesIn(item: unknown, parents: Issue['path']): Issue[] {
  if (typeof item === 'string') return [{ path: pathIn(item), message: item }];
  const property = read(item, 'property');
  if (typeof property !== 'string' || parents.length > MAX_DEPTH) return [];
  const path = [...parents, pathKey(property)];
  const children = read(item, 'children');
  return [
    ...textsAt(path, Object.values(read(item, 'constraints') ?? {})),
    ...(Array.isArray(children) ? children.flatMap((child) => issuesIn(child, path)) : []),
  ];
}

/** With `errorFormat: 'grouped'` the messages are listed by path. The key `...` says that some were left out. */
function groupedIssues(groups: object): Issue[] {
  return Object.entries(groups).flatMap(([key, texts]) =>
    Array.isArray(texts) ? textsAt(key === '...' ? [] : key.split('.').map(pathKey), texts) : [],
  );
}

/** The issues in the `message` of an exception's body. Undefined if it is no report of a validator. */
export function issuesFromNest(message: unknown): Issue[] | undefined {
  let issues: Issue[] = [];
  if (Array.isArray(message)) issues = message.flatMap((item) => issuesIn(item, []));
  else if (typeof message === 'object' && message && isPlain(message)) issues = groupedIssues(message);
  return issues.length > 0 ? issues : undefined;
}
