import { unannotatedMessage } from '../../chain/annotate.ts';
import { type Fault, isFault } from '../../fault/fault.ts';
import type { Fields } from '../../fault/fields.ts';
import { isError, put } from '../../fault/inspect.ts';
import { REDACTED } from '../../fault/secret.ts';
import { fillTemplate, type Template } from '../../fault/template.ts';
import { hasWordsOf } from '../../fault/wording.ts';

/** The template, filled in from the context that is allowed. Undefined if the fault's message has other words. */
export function allowedMessage(fault: Fault, template: Template, context: Fields): string | undefined {
  const said = unannotatedMessage(fault);
  if (said === undefined || !hasWordsOf(template, said)) return undefined;
  const [texts, names] = template;
  const values: Fields = {};
  for (const name of names) {
    const value = Object.hasOwn(context, name) ? context[name] : undefined;
    // As text, a failure would bring its own message along.
    put(values, name, value === undefined || isError(value) || isFault(value) ? REDACTED : value);
  }
  return fillTemplate(texts, names, values);
}
