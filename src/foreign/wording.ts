// The codes, names and messages by which libraries report an abort, a timeout or a failure that may pass.

/** A timeout may pass too. `lasting` is a definite no, which the error's causes do not overrule. */
export type Nature = 'abort' | 'timeout' | 'passing' | 'lasting';

type Patterns = readonly (readonly [Nature, RegExp])[];

const ABORT_CODES = ['ABORT_ERR', 'ABORTED', 'ERR_ABORTED', 'ERR_CANCELED', 'ECANCELED', 'UND_ERR_ABORTED'];
const TIMEOUT_CODE = /^(E|ERR_(\w+_)?|UND_ERR_\w+_|ESOCKET)?TIMED?_?OUT$/;
const PASSING_CODES: ReadonlySet<string> = /* @__PURE__ */ new Set([
  // The network.
  'EAI_AGAIN',
  'ECONNABORTED',
  'ECONNREFUSED',
  'ECONNRESET',
  'EHOSTDOWN',
  'EHOSTUNREACH',
  'ENETDOWN',
  'ENETRESET',
  'ENETUNREACH',
  'EPIPE',
  // A system that is busy.
  'EAGAIN',
  'EBUSY',
  'EINTR',
  'EMFILE',
  'ENFILE',
  'ENOBUFS',
  'ENOLCK',
  'ETXTBSY',
  // Node, undici, axios, Bun and nodemailer.
  'ERR_HTTP2_GOAWAY_SESSION',
  'ERR_STREAM_PREMATURE_CLOSE',
  'UND_ERR_SOCKET',
  'ERR_NETWORK',
  'ConnectionClosed',
  'ConnectionRefused',
  'ECONNECTION',
]);

// A name such as `OrderCancelledError` is about the business, so only a few words may come before `Cancelled`.
const NAMES: Patterns = [
  ['abort', /^(API)?(User|Request|Operation|Task)?(Abort(ed)?|Cancel(l?ed|l?ation)?)(Error|Exception)?$/],
  ['timeout', /(?<!Invalid|Session)Time(d?Out|out)(Error|Exception)?$/],
  ['passing', /^(MaxRetriesPerRequest|SocketClosedUnexpectedly|ClientOffline)Error$/],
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
    'passing',
    /^(socket hang up|other side closed|stream has been aborted|Stream isn't writeable|Payload stream closed prematurely)/,
  ],
  ['passing', /^(Network c|C)onnection (is closed|closed|lost|(closed|terminated) unexpectedly)($|[.:])/],
  // `fetch` in Chromium, Safari and Firefox.
  ['passing', /^(Failed to fetch|Load failed|NetworkError when attempting to fetch resource\.)$/],
  // Redis.
  ['passing', /^(LOADING|TRYAGAIN|CLUSTERDOWN|MASTERDOWN|BUSY) [A-Z]/],
];

function lookUp(patterns: Patterns, text: unknown): Nature | undefined {
  if (typeof text === 'string') for (const [nature, pattern] of patterns) if (pattern.test(text)) return nature;
  return undefined;
}

export function natureOfCode(code: string): Nature | undefined {
  if (PASSING_CODES.has(code)) return 'passing';
  if (ABORT_CODES.includes(code)) return 'abort';
  return TIMEOUT_CODE.test(code) ? 'timeout' : undefined;
}

export const natureOfName = (name: unknown): Nature | undefined => (name === 'Error' ? undefined : lookUp(NAMES, name));

export function natureOfMessage(message: unknown): Nature | undefined {
  // A library that drops or replaces the code of a system error mostly keeps its message.
  const code = typeof message === 'string' && /^(?:connect|read|write|getaddrinfo) (E[A-Z_]+)\b/.exec(message)?.[1];
  return code ? natureOfCode(code) : lookUp(MESSAGES, message);
}
