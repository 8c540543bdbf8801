import { system } from './system.ts';

/** The machine is not on a network. @example attempt(work, [ENONET]) */
export const ENONET = /* @__PURE__ */ system('ENONET', 'The machine is not on a network', { number: 64 });

/** The link to the remote machine is gone. @example attempt(work, [ENOLINK]) */
export const ENOLINK = /* @__PURE__ */ system('ENOLINK', 'The link to the remote machine is gone', { number: 67 });

/** The resource is advertised to remote machines. @example attempt(work, [EADV]) */
export const EADV = /* @__PURE__ */ system('EADV', 'The resource is advertised to remote machines', { number: 68 });

/** The resource is still mounted by a remote machine. @example attempt(work, [ESRMNT]) */
export const ESRMNT = /* @__PURE__ */ system('ESRMNT', 'The resource is still mounted by a remote machine', {
  number: 69,
});

/** Sending failed. @example attempt(work, [ECOMM]) */
export const ECOMM = /* @__PURE__ */ system('ECOMM', 'Sending failed', { number: 70 });

/** The protocol was broken. @example attempt(work, [EPROTO]) */
export const EPROTO = /* @__PURE__ */ system('EPROTO', 'The protocol was broken', { number: 71 });

/** The path crosses more than one remote machine. @example attempt(work, [EMULTIHOP]) */
export const EMULTIHOP = /* @__PURE__ */ system('EMULTIHOP', 'The path crosses more than one remote machine', {
  number: 72,
});

/** The name is not unique on the network. @example attempt(work, [ENOTUNIQ]) */
export const ENOTUNIQ = /* @__PURE__ */ system('ENOTUNIQ', 'The name is not unique on the network', { number: 76 });

/** The remote address has changed. @example attempt(work, [EREMCHG]) */
export const EREMCHG = /* @__PURE__ */ system('EREMCHG', 'The remote address has changed', { number: 78 });

/** The descriptor is not a socket. @example attempt(work, [ENOTSOCK]) */
export const ENOTSOCK = /* @__PURE__ */ system('ENOTSOCK', 'The descriptor is not a socket', { number: 88 });

/** A destination address is needed. @example attempt(work, [EDESTADDRREQ]) */
export const EDESTADDRREQ = /* @__PURE__ */ system('EDESTADDRREQ', 'A destination address is needed', { number: 89 });

/** The message is too long. @example attempt(work, [EMSGSIZE]) */
export const EMSGSIZE = /* @__PURE__ */ system('EMSGSIZE', 'The message is too long', { number: 90 });

/** The protocol does not fit the type of socket. @example attempt(work, [EPROTOTYPE]) */
export const EPROTOTYPE = /* @__PURE__ */ system('EPROTOTYPE', 'The protocol does not fit the type of socket', {
  number: 91,
});

/** The protocol has no such option. @example attempt(work, [ENOPROTOOPT]) */
export const ENOPROTOOPT = /* @__PURE__ */ system('ENOPROTOOPT', 'The protocol has no such option', { number: 92 });

/** The protocol is not supported. @example attempt(work, [EPROTONOSUPPORT]) */
export const EPROTONOSUPPORT = /* @__PURE__ */ system('EPROTONOSUPPORT', 'The protocol is not supported', {
  number: 93,
});

/** The type of socket is not supported. @example attempt(work, [ESOCKTNOSUPPORT]) */
export const ESOCKTNOSUPPORT = /* @__PURE__ */ system('ESOCKTNOSUPPORT', 'The type of socket is not supported', {
  number: 94,
});

/** The socket does not support the operation. @example attempt(work, [EOPNOTSUPP]) */
export const EOPNOTSUPP = /* @__PURE__ */ system('EOPNOTSUPP', 'The socket does not support the operation', {
  number: 95,
});

/** The protocol family is not supported. @example attempt(work, [EPFNOSUPPORT]) */
export const EPFNOSUPPORT = /* @__PURE__ */ system('EPFNOSUPPORT', 'The protocol family is not supported', {
  number: 96,
});

/** The address family is not supported. @example attempt(work, [EAFNOSUPPORT]) */
export const EAFNOSUPPORT = /* @__PURE__ */ system('EAFNOSUPPORT', 'The address family is not supported', {
  number: 97,
});

/** The network is down. @example attempt(work, [ENETDOWN]) */
export const ENETDOWN = /* @__PURE__ */ system('ENETDOWN', 'The network is down', { number: 100, retryable: true });

/** The network dropped the connection. @example attempt(work, [ENETRESET]) */
export const ENETRESET = /* @__PURE__ */ system('ENETRESET', 'The network dropped the connection', {
  number: 102,
  retryable: true,
});

/** The connection was aborted on this side. @example attempt(work, [ECONNABORTED]) */
export const ECONNABORTED = /* @__PURE__ */ system('ECONNABORTED', 'The connection was aborted on this side', {
  number: 103,
  retryable: true,
});

/** No buffer space is left. @example attempt(work, [ENOBUFS]) */
export const ENOBUFS = /* @__PURE__ */ system('ENOBUFS', 'No buffer space is left', { number: 105, retryable: true });

/** The socket is already connected. @example attempt(work, [EISCONN]) */
export const EISCONN = /* @__PURE__ */ system('EISCONN', 'The socket is already connected', { number: 106 });

/** The socket is not connected. @example attempt(work, [ENOTCONN]) */
export const ENOTCONN = /* @__PURE__ */ system('ENOTCONN', 'The socket is not connected', { number: 107 });

/** The socket has been shut down. @example attempt(work, [ESHUTDOWN]) */
export const ESHUTDOWN = /* @__PURE__ */ system('ESHUTDOWN', 'The socket has been shut down', { number: 108 });

/** Too many references are in flight. @example attempt(work, [ETOOMANYREFS]) */
export const ETOOMANYREFS = /* @__PURE__ */ system('ETOOMANYREFS', 'Too many references are in flight', {
  number: 109,
});

/** The host is down. @example attempt(work, [EHOSTDOWN]) */
export const EHOSTDOWN = /* @__PURE__ */ system('EHOSTDOWN', 'The host is down', { number: 112, retryable: true });

/** The operation has already been started. @example attempt(work, [EALREADY]) */
export const EALREADY = /* @__PURE__ */ system('EALREADY', 'The operation has already been started', { number: 114 });

/** The operation is still under way. @example attempt(work, [EINPROGRESS]) */
export const EINPROGRESS = /* @__PURE__ */ system('EINPROGRESS', 'The operation is still under way', { number: 115 });
