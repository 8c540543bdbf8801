/** What a value says about its stack. */
export interface Subject {
  readonly stack: string;
  readonly message: string;
  readonly isRemote: boolean;
}

/** Reads an error, a fault or the text of a stack. Anything else, and any part that is no string, is empty. */
export function subjectOf(value: unknown): Subject {
  if (typeof value === 'string') return { stack: value, message: '', isRemote: false };
  return { stack: textAt(value, 'stack'), message: textAt(value, 'message'), isRemote: false };
}

export function textAt(value: unknown, key: string): string {
  try {
    const text: unknown = Object(value)[key];
    return typeof text === 'string' ? text : '';
  } catch {
    return '';
  }
}
