// Kept here rather than in the definitions, which every user's bundle and every serialised fault would then carry.
import type { Traits } from '../fault/fault.ts';

export const CORE_EXPLANATIONS: Readonly<Record<string, Traits>> = {
  UNEXPECTED: {
    title: 'UNEXPECTED',
    explain: 'Something failed that the code had not listed as `expected`, or that has no code of its own.',
    hint: "The fault's `cause` says what it was. To handle it, list its code, or give a definition that `catches` it.",
  },
  ABORTED: {
    explain: 'The caller gave up on the work, through an `AbortSignal` or in the way of some library.',
    hint: "The fault's `cause` has the signal's reason, or the library's error.",
  },
  TIMEOUT: {
    explain: 'The work took longer than was allowed. It may still have been done.',
    hint: 'Try again if that is safe, or allow more time.',
  },
  MULTIPLE: {
    explain: 'Several things failed. If each has a 4xx status, an HTTP client gets a 4xx that lists them.',
    hint: 'Each of them is in `context.errors`.',
  },
  MALFORMED: {
    explain: 'Data that should have described a fault or a Result did not, or was over a limit.',
    hint: '`context.reason` says what was wrong with it.',
  },
  UNIQUE_VIOLATION: {
    explain: 'The database refused a row, since another row has the same value in a unique column or index.',
    hint: '`context.constraint` names the index. Turn it into a code of your own with a status, such as 409.',
  },
  FOREIGN_KEY_VIOLATION: {
    explain: 'A row refers to one that does not exist, or a row that others refer to was to be deleted.',
    hint: 'Write the row that is referred to first, and delete it last.',
  },
  NOT_NULL_VIOLATION: {
    explain: 'The database refused a row that has no value for a column that needs one.',
    hint: '`context.column` names the column. Give it a value or a default.',
  },
  CHECK_VIOLATION: {
    explain: "The database refused a row that fails one of its table's `CHECK` constraints.",
    hint: '`context.constraint` names the check.',
  },
  DEADLOCK: {
    explain: 'Transactions waited for locks that the others held, and the database ended this one.',
    hint: 'Run the whole transaction again, as `retry` does. It happens less where all take their locks in one order.',
  },
  SERIALIZATION_FAILURE: {
    explain: 'Another transaction changed what this one had read, so the database could not keep the two apart.',
    hint: 'Run the whole transaction again, as `retry` does.',
  },
  INVALID_THEME: {
    explain: 'The text of a theme has a mistake, or names something that does not exist.',
    hint: 'The context has the `file`, `line` and `column`, and for a wrong name a `suggestion`.',
  },
  VALIDATION_FAILED: {
    explain: 'A schema refused the input.',
    hint: '`context.issues` has the path and the message of each problem.',
  },
};
