import type { Fault } from '../fault/fault.ts';

/** The fields that assertion libraries put on their errors, all of which a diff replaces. */
export const ASSERTION_KEYS = ['actual', 'expected', 'operator', 'generatedMessage', 'showDiff', 'diff'];

export function isAssertion({ code, name }: Fault): boolean {
  return code === 'ERR_ASSERTION' || /^Assertion(?:Failed)?Error$/.test(name ?? '');
}
