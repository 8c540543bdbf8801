// The codes, names and messages by which libraries report an abort, a timeout or a failure that may pass.

import { remembering } from '../fault/remember.ts';
import * as platform from '../thrown/platform.ts';

type Nature = platform.Nature;
type Patterns = readonly (readonly [Nature, RegExp])[];

const ABORT_CODES = ['ABORT_ERR', 'ABORTED', 'ERR_ABORTED', 'ERR_CANCELED', 'ECANCELED', 'UND_ERR_ABORTED'];
// Node, axios, nodemailer, postgres.js and mysql2.
const DISCONNECTION_CODE =
  /^(ERR_HTTP2_GOAWAY_SESSION|ERR_STREAM_PREMATURE_CLOSE|ERR_NETWORK|ECONNECTION|CONNECTION_CLOSED|PROTOCOL_CONNECTION_LOST)$/;
// A system that is busy.
const PASSING_CODES = ['EAGAIN', 'EBUSY', 'EINTR', 'EMFILE', 'ENFILE', 'ENOBUFS', 'ENOLCK', 'ETXTBSY'];

// A name such as `OrderCancelledError` is about the business, so only a few words may come before `Cancelled`.
const NAMES: Patterns = [
  ['abort', /^(API)?(User|Request|Operation|Task)?(Abort(ed)?|Cancel(l?ed|l?ation)?)(Error|Exception)?$/],
  ['timeout', /(?<!Invalid|Session)Time(d?Out|out)(Error|Exception)?$/],
  ['disconnection', /^(MaxRetriesPerRequest|SocketClosedUnexpectedly|ClientOffline)Error$/],
];

// For the libraries that give an error neither a code nor a name. Each pattern is a message's start, so that a bug
// which merely mentions a timeout does not fit.
const MESSAGES: Patterns = [
  [
    'timeout',
    /^(the )?(client |opening )?(command|request|connect(ion)?|socket|network|handshake|operation|query( read)?)( has)? time(d out|out)($|[.:]| (after|at|of|for|while)\b)/i,
  ],
  ['timeout', /^timeout (of \d+ ?ms )?exceeded/i],
  [
    'disconnection',
    /^(socket hang up|other side closed|stream has been aborted|Stream isn't writeable|Payload stream closed prematurely)/,
  ],
  ['disconnection', /^(Network c|C)onnection (is closed|closed|lost|(closed|terminated) unexpectedly)($|[.:])/],
  // knex puts the statement in front.
  ['disconnection', / - Connection terminated unexpectedly$/],
  // Redis.
  ['passing', /^(LOADING|TRYAGAIN|CLUSTERDOWN|MASTERDOWN|BUSY) [A-Z]/],
];

function lookUp(patterns: Patterns, text: unknown): Nature | undefined {
  if (typeof text === 'string') for (const [nature, pattern] of patterns) if (pattern.test(text)) return nature;
  return undefined;
}

export const natureOfCode = /* @__PURE__ */ remembering((code): Nature | undefined => {
  if (PASSING_CODES.includes(code)) return 'passing';
  if (DISCONNECTION_CODE.test(code)) return 'disconnection';
  return ABORT_CODES.includes(code) ? 'abort' : platform.natureOfCode(code);
});

export const natureOfName = /* @__PURE__ */ remembering((name) => lookUp(NAMES, name));

export function natureOfMessage(message: unknown): Nature | undefined {
  // A library that drops or replaces the code of a system error mostly keeps its message.
  const code = typeof message === 'string' && /^(?:connect|read|write|getaddrinfo) (E[A-Z_]+)\b/.exec(message)?.[1];
  return code ? natureOfCode(code) : (platform.natureOfMessage(message) ?? lookUp(MESSAGES, message));
}
