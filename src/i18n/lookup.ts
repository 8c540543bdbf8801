// Which translations serve a fault.

import { namesOf } from '#reader';
import { unannotatedMessage } from '../chain/annotate.ts';
import type { Fault } from '../fault/fault.ts';
import { read } from '../fault/inspect.ts';
import type { Redaction } from '../secrets/policy.ts';
import type { Messages } from './messages.ts';

/** The messages of one locale. */
export type Table = Messages[string];

export interface Found {
  /** The closest locale first. They all belong to one code or one class. */
  readonly translations: readonly unknown[];
  /** The fault whose context fills them. */
  readonly subject: Fault;
}

/** The causes that an `UNEXPECTED` stands for: those whose message it repeats. */
function repeatedBy(fault: Fault, causes: readonly Fault[], redactor: Redaction): Fault[] {
  // With a status, its texts could reach a client, who must learn nothing of the cause.
  if (fault.code !== 'UNEXPECTED' || fault.name || fault.traits?.status) return [];
  const message = unannotatedMessage(redactor.fault(fault));
  return causes.filter((cause) => redactor.fault(cause).message === message);
}

/** By a code, then by a class name, and last by `UNEXPECTED`, which says least. */
export function lookUp(fault: Fault, causes: readonly Fault[], tables: readonly Table[], redactor: Redaction): Found {
  const subjects = tables.length > 0 ? [fault, ...repeatedBy(fault, causes, redactor)] : [];
  const candidates = [
    ...subjects.filter(({ code }) => code !== 'UNEXPECTED').map((subject) => ({ key: subject.code, subject })),
    ...subjects.flatMap((subject) => namesOf(subject).map((key) => ({ key, subject }))),
    { key: fault.code, subject: fault },
  ];
  for (const { key, subject } of candidates) {
    const translations = key
      ? tables.filter((table) => Object.hasOwn(table, key)).map((table) => read(table, key))
      : [];
    if (translations.length > 0) return { translations, subject };
  }
  return { translations: [], subject: fault };
}
