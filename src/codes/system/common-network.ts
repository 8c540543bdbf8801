import { system } from './system.ts';

/** The address is already in use. @example attempt(work, [EADDRINUSE]) */
export const EADDRINUSE = /* @__PURE__ */ system('EADDRINUSE', 'The address is already in use', {
  number: 98,
  explain: 'Another socket listens on this port, often an earlier run of the same program.',
  hint: 'Stop that program (`lsof -i :PORT` names it), or choose another port.',
});

/** The address is not available. @example attempt(work, [EADDRNOTAVAIL]) */
export const EADDRNOTAVAIL = /* @__PURE__ */ system('EADDRNOTAVAIL', 'The address is not available', {
  number: 99,
  explain: 'No interface of this machine has the address, or there is no free port for an outgoing connection.',
  hint: 'Listen on an address of this machine, such as `127.0.0.1`. Under load, reuse connections.',
});

/** The connection was refused. @example attempt(work, [ECONNREFUSED]) */
export const ECONNREFUSED = /* @__PURE__ */ system('ECONNREFUSED', 'The connection was refused', {
  number: 111,
  retryable: true,
  explain: 'The host answered, but nothing listens on that port.',
  hint: 'Check that the service is running, and the port. `localhost` can mean `::1` as well as `127.0.0.1`.',
});

/** The other side reset the connection. @example attempt(work, [ECONNRESET]) */
export const ECONNRESET = /* @__PURE__ */ system('ECONNRESET', 'The other side reset the connection', {
  number: 104,
  retryable: true,
  explain:
    'The peer, or a proxy on the way, dropped the connection: it restarted, or closed a connection that had been idle.',
  hint: "Try again if the request is safe to repeat. Keep the client's idle timeout below the server's.",
});

/** The operation timed out. @example attempt(work, [ETIMEDOUT]) */
export const ETIMEDOUT = /* @__PURE__ */ system('ETIMEDOUT', 'The operation timed out', {
  number: 110,
  retryable: true,
  explain: 'The other side did not answer in time. It may be down or overloaded, or a firewall drops the packets.',
  hint: 'Check the address and the firewall, then try again.',
});

/** The other end of the pipe is closed. @example attempt(work, [EPIPE]) */
export const EPIPE = /* @__PURE__ */ system('EPIPE', 'The other end of the pipe is closed', {
  number: 32,
  explain: 'Data was written to a pipe or socket whose reader has gone, as when output is piped to `head`.',
  hint: "Stop writing, and handle the stream's `error` event.",
});

/** The host cannot be reached. @example attempt(work, [EHOSTUNREACH]) */
export const EHOSTUNREACH = /* @__PURE__ */ system('EHOSTUNREACH', 'The host cannot be reached', {
  number: 113,
  retryable: true,
  explain: 'No route leads to the host, or a firewall refused the packets.',
  hint: 'Check the address, and that the host is up.',
});

/** The network cannot be reached. @example attempt(work, [ENETUNREACH]) */
export const ENETUNREACH = /* @__PURE__ */ system('ENETUNREACH', 'The network cannot be reached', {
  number: 101,
  retryable: true,
  explain: 'This machine has no route to that network. Often the address is IPv6 and the network is not.',
  hint: 'Check the network connection and the VPN, or use an IPv4 address.',
});

/** The host name was not found. @example attempt(work, [ENOTFOUND]) */
export const ENOTFOUND = /* @__PURE__ */ system('ENOTFOUND', 'The host name was not found', {
  explain: 'The name service has no address for this name.',
  hint: 'Check the spelling. A host name has no `https://`, port or path.',
});

/** The name lookup failed for now. @example attempt(work, [EAI_AGAIN]) */
export const EAI_AGAIN = /* @__PURE__ */ system('EAI_AGAIN', 'The name lookup failed for now', {
  retryable: true,
  explain: 'The name server did not answer, so it is unknown whether the name exists.',
  hint: 'Check the network connection and the DNS settings, then try again.',
});
