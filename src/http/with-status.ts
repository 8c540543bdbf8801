import { VALIDATION_FAILED } from '../fault/built-in.ts';
import type { Fault } from '../fault/fault.ts';
import { safely } from '../fault/inspect.ts';
import { traitsOf } from '../fault/traits.ts';
import { describe } from '../foreign/describe.ts';
import { type Intent, intentOf } from '../foreign/servers.ts';
import { statusCode } from '../receive/http/members.ts';

/** All that a client is told about a failure with no declared status. */
export const BARE: Fault = { code: 'UNEXPECTED', message: '', context: {}, traits: { status: 500 } };

/** All the faults of a definition share its frozen traits, so those are checked once. */
const checkedTraits: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** A fault that was made by hand may have traits of any type. */
function withSoundTraits(fault: Fault): Fault {
  const given = fault.traits;
  if (!given || checkedTraits.has(given)) return fault;
  const traits = traitsOf(fault);
  if (Object.keys(traits).length < Object.keys(given).length) return Object.freeze({ ...fault, traits });
  if (traits.status && Object.isFrozen(given)) checkedTraits.add(given);
  return fault;
}

const STAND_IN = { standsIn: true };

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' && value ? value : undefined;
}

/** A framework's own error as a fault that says what the framework meant a client to know. */
function faultFor(intent: Intent): Fault {
  const { status } = intent;
  const code = textOf(intent.code);
  const message = textOf(intent.message);
  if (status === 500 && !code) return BARE;

  const issues = status < 500 ? safely(() => intent.issues?.()) : undefined;
  if (!issues)
    return { code: code ?? statusCode(status), message: message ?? '', context: {}, traits: { status, ...STAND_IN } };
  return {
    code: code ?? VALIDATION_FAILED.code,
    message: message ?? VALIDATION_FAILED({ issues }).message,
    context: { issues },
    traits: { ...VALIDATION_FAILED.traits, status, ...STAND_IN },
  };
}

/** One failure as a fault with a status: its own if it declares one, and otherwise one that stands in for it. */
export function withStatus(value: unknown): Fault {
  return safely(() => {
    const fault = withSoundTraits(describe(value, { withoutStack: true }));
    if (fault.traits?.status) return fault;
    const intent = intentOf(value);
    return intent ? faultFor(intent) : BARE;
  }, BARE);
}
