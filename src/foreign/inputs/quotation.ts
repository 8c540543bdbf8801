export type Span = readonly [start: number, end: number];

/** One way in which a message quotes an input, in the form that the redactor runs. */
export interface Quotation {
  readonly name: string;
  /** An example, in which just what is between « and » is hidden. */
  readonly hides: string;
  /** A near miss, which stays as it is. */
  readonly leaves: string;
  /** The fields whose content it finds. If the application allows one of them, the rule does not apply. */
  readonly fields?: readonly string[];
  /** Global. Without `find`, the input is its last group, which must end the match. */
  readonly pattern: RegExp;
  find?(match: RegExpExecArray): { readonly spans: readonly Span[] } | false;
}

/** The span of a match's last group. */
export function lastSpan(match: RegExpExecArray | RegExpMatchArray, offset = 0): Span {
  const end = offset + (match.index ?? 0) + match[0].length;
  return [end - (match.at(-1)?.length ?? 0), end];
}
