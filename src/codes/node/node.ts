import { type ContextOf, fields, type Rules } from '../../fault/context-rules.ts';
import { type DefineChild, defineFault } from '../../fault/define.ts';
import type { Definition } from '../../fault/definition.ts';
import { part } from '../phrase.ts';

/** One of Node's codes. A key is required only if Node puts it on every such error, or real ones would not pass. */
export function node<Code extends string, const Given extends Rules>(
  code: Code,
  errorName: 'Error' | 'TypeError' | 'RangeError',
  title: string,
  rules: Given,
  message: (context: ContextOf<Given>) => string,
): Definition<Code, ContextOf<Given>> {
  // The compiler cannot check a spec whose context is still generic; the parameters tie its parts together.
  const definition: unknown = (defineFault as DefineChild)(
    code,
    { message, context: fields(rules), title, errorName },
    {},
  );
  return definition as Definition<Code, ContextOf<Given>>;
}

export function importedBy(importer: string | undefined): string {
  return part(' (imported by ', importer, ')');
}
