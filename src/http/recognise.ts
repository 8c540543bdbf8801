// How the options `mapError` and `catches` turn what is not ours into the fault to answer with.
import { fromThrown } from '../bridge/from-thrown.ts';
import { multiple } from '../chain/multiple.ts';
import { isFault } from '../fault/fault.ts';
import { isError } from '../fault/inspect.ts';
import { carriedBy, origins, restate } from '../fault/origin.ts';
import { nativeOf, withoutWrappers } from '../foreign/servers.ts';
import { declaredStatus, failuresIn } from '../foreign/status.ts';
import type { HandlerOptions } from './options.ts';

/** What `mapError` makes of a foreign error, with that error as its cause. Throws if the option is broken. */
function mapped(value: unknown, { mapError }: HandlerOptions<unknown>): unknown {
  const error = nativeOf(value);
  if (!mapError || !isError(error) || carriedBy(error)) return undefined;
  // Any key of an error can be read, and gives `unknown`.
  const fault: unknown = mapError(error as Error & Record<string, unknown>);
  if (!fault) return undefined;
  if (!isFault(fault)) throw TypeError('mapError must return a fault or undefined, and cannot be async');
  return fault.cause === undefined ? restate(fault, { cause: origins.get(value) ?? value }) : fault;
}

function caught(value: unknown, { catches }: HandlerOptions<unknown>): unknown {
  const fault = catches && fromThrown(value, catches);
  return fault?.code === 'UNEXPECTED' ? undefined : fault;
}

function recognisedOne(value: unknown, options: HandlerOptions<unknown>): unknown {
  if ((!options.mapError && !options.catches) || declaredStatus(value)) return value;
  return mapped(value, options) ?? caught(value, options) ?? value;
}

/** The failure to answer and to log. The options are asked about each member of a group in turn. */
export function recognised(value: unknown, options: HandlerOptions<unknown>): unknown {
  // The log must keep what an annotation adds. The problem is made from what is inside all the same.
  const failure = isFault(value) && value.traits?.annotation ? value : withoutWrappers(value);
  const members = failuresIn(failure);
  if (!members) return recognisedOne(failure, options);
  const known = members.map((member) => recognisedOne(member, options));
  const isSame = known.every((member, index) => member === members[index]);
  return isSame ? failure : multiple(known);
}
