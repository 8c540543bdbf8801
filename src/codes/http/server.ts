import { retryLater, status } from './status.ts';

/** HTTP 500. The server failed. @example err(INTERNAL_SERVER_ERROR()) */
export const INTERNAL_SERVER_ERROR = /* @__PURE__ */ status(
  'INTERNAL_SERVER_ERROR',
  500,
  'Internal Server Error',
  'The server failed',
);

/** HTTP 501. The server lacks this function. @example err(NOT_IMPLEMENTED()) */
export const NOT_IMPLEMENTED = /* @__PURE__ */ status(
  'NOT_IMPLEMENTED',
  501,
  'Not Implemented',
  'The server lacks this function',
);

/** HTTP 502. An upstream server gave a bad answer. @example err(BAD_GATEWAY({ retryAfter: 30 })) */
export const BAD_GATEWAY = /* @__PURE__ */ retryLater(
  'BAD_GATEWAY',
  502,
  'Bad Gateway',
  'An upstream server gave a bad answer',
);

/** HTTP 503. The service cannot answer just now. @example err(SERVICE_UNAVAILABLE({ retryAfter: 30 })) */
export const SERVICE_UNAVAILABLE = /* @__PURE__ */ retryLater(
  'SERVICE_UNAVAILABLE',
  503,
  'Service Unavailable',
  'The service cannot answer just now',
);

/** HTTP 504. An upstream server did not answer in time. @example err(GATEWAY_TIMEOUT({ retryAfter: 30 })) */
export const GATEWAY_TIMEOUT = /* @__PURE__ */ retryLater(
  'GATEWAY_TIMEOUT',
  504,
  'Gateway Timeout',
  'An upstream server did not answer in time',
);

/** HTTP 505. The server does not speak this version of HTTP. @example err(HTTP_VERSION_NOT_SUPPORTED()) */
export const HTTP_VERSION_NOT_SUPPORTED = /* @__PURE__ */ status(
  'HTTP_VERSION_NOT_SUPPORTED',
  505,
  'HTTP Version Not Supported',
  'The server does not speak this version of HTTP',
);

/** HTTP 506. Content negotiation is set up in a circle. @example err(VARIANT_ALSO_NEGOTIATES()) */
export const VARIANT_ALSO_NEGOTIATES = /* @__PURE__ */ status(
  'VARIANT_ALSO_NEGOTIATES',
  506,
  'Variant Also Negotiates',
  'Content negotiation is set up in a circle',
);

/** HTTP 507. The server has no room to store this. @example err(INSUFFICIENT_STORAGE()) */
export const INSUFFICIENT_STORAGE = /* @__PURE__ */ status(
  'INSUFFICIENT_STORAGE',
  507,
  'Insufficient Storage',
  'The server has no room to store this',
);

/** HTTP 508. The server met an endless loop. @example err(LOOP_DETECTED()) */
export const LOOP_DETECTED = /* @__PURE__ */ status(
  'LOOP_DETECTED',
  508,
  'Loop Detected',
  'The server met an endless loop',
);

/** HTTP 509. The site has used up its bandwidth. @example err(BANDWIDTH_LIMIT_EXCEEDED()) */
export const BANDWIDTH_LIMIT_EXCEEDED = /* @__PURE__ */ status(
  'BANDWIDTH_LIMIT_EXCEEDED',
  509,
  'Bandwidth Limit Exceeded',
  'The site has used up its bandwidth',
);

/** HTTP 510. The request lacks an extension that is needed. @example err(NOT_EXTENDED()) */
export const NOT_EXTENDED = /* @__PURE__ */ status(
  'NOT_EXTENDED',
  510,
  'Not Extended',
  'The request lacks an extension that is needed',
);

/** HTTP 511. The network needs a login first. @example err(NETWORK_AUTHENTICATION_REQUIRED()) */
export const NETWORK_AUTHENTICATION_REQUIRED = /* @__PURE__ */ status(
  'NETWORK_AUTHENTICATION_REQUIRED',
  511,
  'Network Authentication Required',
  'The network needs a login first',
);
