// Runs in every runtime, so it uses no test framework and nothing of Node's.
import * as f from 'faultline';
import { describeType, NOT_FOUND } from 'faultline/codes';
import { httpFault } from 'faultline/codes/http';
import { ERR_INVALID_ARG_TYPE } from 'faultline/codes/node';
import { systemFault } from 'faultline/codes/system';
import { windowsFault } from 'faultline/codes/windows';
import { fromEither, toEither } from 'faultline/fp-ts';
import { fromResponse, toResponse } from 'faultline/http';
import { localize } from 'faultline/i18n';
import { fingerprint, toLog } from 'faultline/log';
import { parseTheme, render } from 'faultline/report';
import { parseStack } from 'faultline/stack';

const DECLINED = f.defineFault('DECLINED', {
  message: 'Declined by {bank}',
  status: 402,
  secret: ['card'],
  public: ['bank'],
});

function chargeCard() {
  const context = {
    bank: 'Nord',
    card: '4242-4242',
    at: new Date(0),
    cents: 5n,
    seen: new Map([[1, new Uint8Array([7])]]),
  };
  const fault = DECLINED(context, { cause: new TypeError('socket closed'), trace: true });
  // Not a tail call, or JavaScriptCore would leave this function out of the stack.
  return fault;
}

/** What each entry point does here. Every runtime must give the same. */
export async function observe() {
  const fault = chargeCard();
  const events = [];
  const flow = f.safeFn(async function* () {
    try {
      yield* f.step(f.timeout(() => new Promise(() => {}), 1));
    } finally {
      events.push('finally');
    }
  });
  const response = await fromResponse(toResponse(f.err(fault)), [DECLINED]);
  const report = render(fault, { color: false });

  return {
    frozen: Object.isFrozen(fault) && Object.isFrozen(fault.context),
    matched: f.match(f.err(fault), { ok: () => '', DECLINED: ({ message }) => message }),
    bridged: f.attempt(() => f.guard(false, fault), DECLINED).error === fault,
    aborted: f.fromThrown(AbortSignal.abort().reason).code,
    timedOut: [(await flow()).error.code, ...events],
    retried: (await f.retry(() => f.all([f.okAsync(1), () => f.err(f.TIMEOUT())]), { attempts: 2, delay: 1 })).error
      .code,
    summary: f.serialize(f.UNEXPECTED({ reply: new Response('', { status: 502 }) })).context.reply,
    either: fromEither(toEither(f.ok(1))).value,
    codes: [httpFault(404) === NOT_FOUND, systemFault(2).code, windowsFault(5).code, describeType(new Map())],
    nodeClass: f.toError(ERR_INVALID_ARG_TYPE({ name: 'path' })) instanceof TypeError,
    translated: localize(fault, { de: { DECLINED: { message: 'Von {bank} abgelehnt' } } }, 'de-AT').message,
    overHttp: [response.error.code, response.error.context],
    topFrames: [parseStack(fault)[0].fn, parseStack(fault.cause)[0].fn],
    logged: [toLog(fault).context.card, toLog(fault).cause.type, fingerprint(fault) === fingerprint(chargeCard())],
    reported: ['Declined by Nord', 'socket closed', 'chargeCard', '[redacted]'].every((text) => report.includes(text)),
    themed: parseTheme('message { color: red; }').isOk(),
  };
}

export const write = () => JSON.stringify(f.serialize(chargeCard()));

/** What this runtime makes of a fault that another wrote. */
export function read(text) {
  const fault = f.deserialize(text, [DECLINED]);
  const { at, cents, seen, card } = fault.context;
  return {
    message: f.fullMessage(fault),
    values: [at.getTime(), cents === 5n, seen.get(1) instanceof Uint8Array && seen.get(1)[0], card],
    topFrame: parseStack(fault)[0].fn,
    unchanged: JSON.stringify(f.serialize(f.deserialize(text))) === text,
  };
}
