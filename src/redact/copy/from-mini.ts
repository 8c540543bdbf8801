// A fault from `faultline/mini` may hold what the full reader and policy would have left out as it was made.
import { type Issue, sayIssue, summarise } from '../../fault/built-in.ts';
import { mergeContexts } from '../../fault/context.ts';
import type { Fault } from '../../fault/fault.ts';
import { sketches } from '../../fault/origin.ts';
import { describe } from '../../foreign/describe.ts';
import { refusedInputs } from '../../secrets/policy.ts';
import { withoutRefused } from '../for-core/refused-issues.ts';

function reworded(fault: Fault, old: string, better: string, context: Fault['context']): Fault {
  const reword = (text: string): string => text.replace(old, () => better);
  return { ...fault, message: reword(fault.message), context, ...(fault.stack && { stack: reword(fault.stack) }) };
}

/** The fault as the root entry would have made it, with whatever the program has added since. */
export function asFromRoot(fault: Fault): Fault {
  const [error, sketch] = sketches.get(fault) ?? [];
  if (sketch) {
    const full = describe(error, { withoutStack: true });
    const added = Object.entries(fault.context).filter(([key, value]) => !Object.is(sketch.context[key], value));
    return reworded(fault, sketch.message, full.message, mergeContexts([full.context, Object.fromEntries(added)]));
  }
  const refused = refusedInputs.get(fault.context.issues);
  if (!refused) return fault;
  // Only lists of issues are keys there.
  const given = fault.context.issues as readonly Issue[];
  const issues = withoutRefused(given, refused[0]);
  return reworded(fault, summarise(given, sayIssue), summarise(issues, sayIssue), { ...fault.context, issues });
}
