import { VALIDATION_FAILED } from '../fault/built-in.ts';
import type { Fault } from '../fault/fault.ts';
import { safely } from '../fault/inspect.ts';
import { derive } from '../fault/origin.ts';
import { traitsOf } from '../fault/traits.ts';
import { issueFromAjv } from '../foreign/ajv.ts';
import { describe } from '../foreign/describe.ts';
import { intentOf } from '../foreign/servers.ts';
import { statusCode } from './members.ts';

/** All that a client is told about a failure with no declared status. */
export const BARE: Fault = { code: 'UNEXPECTED', message: '', context: {}, traits: { status: 500 } };

function standIn(value: unknown): Fault {
  const intent = intentOf(value);
  if (!intent || intent.status === 500) return BARE;
  const { status, message, validation } = intent;
  const said = typeof message === 'string' ? message : '';
  if (!Array.isArray(validation)) return { code: statusCode(status), message: said, context: {}, traits: { status } };
  const { code, traits } = VALIDATION_FAILED;
  return { code, message: said, context: { issues: validation.map(issueFromAjv) }, traits: { ...traits, status } };
}

/** The fault that a response is about: the value's own if it declares a status, and otherwise a stand-in. */
export function outward(value: unknown): Fault {
  return safely(() => {
    const fault = describe(value);
    const traits = traitsOf(fault);
    return traits.status ? derive(fault, { traits: Object.freeze(traits) }) : standIn(value);
  }, BARE);
}
