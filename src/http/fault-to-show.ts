import type { Fault } from '../fault/fault.ts';
import { safely } from '../fault/inspect.ts';
import { withoutWrappers } from '../foreign/servers.ts';
import { commonStatus, failuresIn } from '../foreign/status.ts';
import { statusTitle } from '../receive/http/members.ts';
import type { Redactor } from '../redact/index.ts';
import { clientRedactor, problemDetail, publicEntries, withoutPrivate } from './public-view.ts';
import { BARE, withStatus } from './with-status.ts';

type Translate = (fault: Fault) => Fault;

/** No more members than this fit into a problem's context. */
const MAX_SHOWN = 500;

/** A member without what its problem would leave out, which would take up the room of the others. */
function publicPart(member: Fault, redactor: Redactor): Fault {
  const { status = 500, public: keys = [] } = member.traits ?? {};
  // On its own first, since the reading of a large group may stop short of this member's secrets.
  redactor.study(member);
  const unsafe = withoutPrivate(member);
  return {
    code: member.code,
    message: problemDetail(statusTitle(status), unsafe, redactor),
    context: Object.fromEntries(publicEntries(redactor.fault(unsafe))),
    traits: { status, public: keys },
  };
}

/** The message of a `MULTIPLE` quotes its members' private ones, so this fault is made from their public parts alone. */
function groupOf(members: readonly Fault[], translate: Translate): Fault {
  const status = commonStatus(members.map(({ traits }) => traits?.status ?? 500));
  if (status === 500) return BARE;
  const redactor = clientRedactor();
  const errors = members.slice(0, MAX_SHOWN).map((member) => publicPart(translate(member), redactor));
  // Whole, since a message that was cut here could end in half of another member's secret.
  const first = errors.slice(0, 3).map(({ message }) => message);
  const more = members.length > first.length ? ` (and ${members.length - first.length} more)` : '';
  const traits = { status, public: ['errors'] };
  return { code: 'MULTIPLE', message: first.join('; ') + more, context: { errors }, traits };
}

/** The fault that the response to any failure is about. It always has a status, which is that of `statusOf`. */
export function faultToShow(value: unknown, translate: Translate = (fault) => fault): Fault {
  const failure = withoutWrappers(value);
  const members = failuresIn(failure);
  return translate(members ? safely(() => groupOf(members.map(withStatus), translate), BARE) : withStatus(failure));
}
