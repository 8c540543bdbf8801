export interface Case {
  name: string;
  kind: 'credential' | 'personal';
  /** Only the private part: a public prefix, such as that of a vendor's keys, is added where the value is used. */
  value: string;
  /** Why the call failed. */
  reason: string | RegExp;
  run(value: string): unknown;
}

const caseOf =
  (kind: Case['kind']) =>
  (name: string, value: string, reason: Case['reason'], run: Case['run']): Case => ({ name, kind, value, reason, run });

export const credential = caseOf('credential');
export const personal = caseOf('personal');

/** An HTTP status or words that say the same, but not a line number in a stack. */
export const status = (code: number, ...words: string[]) => RegExp([`(?<![:\\w])${code}\\b`, ...words].join('|'));
