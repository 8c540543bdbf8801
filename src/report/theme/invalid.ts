import { defineFault } from '../../fault/define.ts';
import type { Definition, FaultOf } from '../../fault/definition.ts';
import { shape } from '../../fault/schema.ts';

type Context = { file: string; line: number; column: number; reason: string; suggestion?: string };

/**
 * A theme that cannot be read. `suggestion` is the nearest valid name, where a name was wrong.
 * @example
 * parseTheme('frame { colour: red }').mapErr(({ context }) => context.suggestion); // 'color'
 */
export const INVALID_THEME: Definition<'INVALID_THEME', Context> = /* @__PURE__ */ defineFault('INVALID_THEME', {
  message: '{file}:{line}:{column}: {reason}',
  context: /* @__PURE__ */ shape<Context>(),
  title: 'Invalid theme',
});

export type InvalidTheme = FaultOf<typeof INVALID_THEME>;
