// In strict mode, an entry that is itself a failure. winston mixes its default metadata with the failure's own fields,
// and nothing tells the two apart, so both go.

import { isError, read } from '../fault/inspect.ts';
import { headline, toLog } from './to-log.ts';
import { type Info, LEVEL } from './winston-arguments.ts';
import { errorShowing } from './winston-values.ts';

// By these, winston picks the transports for a crash.
const CRASHES = ['exception', 'rejection'];

function crashFlagsOf(info: Info): string[] {
  return CRASHES.filter((flag) => read(info, flag) === true);
}

/** Whether `handleExceptions` or `handleRejections` made the entry. Its message quotes whatever was thrown. */
export function isCrash(info: Info): boolean {
  return crashFlagsOf(info).length > 0 && 'error' in info && 'trace' in info;
}

export function strictEntry(info: Info): object {
  const logged = toLog(isCrash(info) ? info.error : info);
  const members = {
    [LEVEL]: read(info, LEVEL),
    ...Object.fromEntries(crashFlagsOf(info).map((flag) => [flag, true])),
    level: read(info, 'level'),
    message: headline(logged),
    err: errorShowing(logged, logged),
  };
  return isError(info) ? errorShowing(logged, members) : { ...members, stack: logged.stack };
}
