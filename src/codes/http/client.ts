import { notAllowed, retryLater, status } from './status.ts';

// Where a status has the name of an everyday code it is that definition, so that a code has one meaning.
export { FORBIDDEN } from '../access.ts';
export { NOT_ACCEPTABLE, URI_TOO_LONG } from '../input.ts';
export { CONFLICT, NOT_FOUND, PRECONDITION_FAILED } from '../resources.ts';

/** HTTP 400. The request is not valid. @example err(BAD_REQUEST()) */
export const BAD_REQUEST = /* @__PURE__ */ status('BAD_REQUEST', 400, 'Bad Request', 'The request is not valid');

/** HTTP 401. The request needs valid credentials. @example err(UNAUTHORIZED()) */
export const UNAUTHORIZED = /* @__PURE__ */ status(
  'UNAUTHORIZED',
  401,
  'Unauthorized',
  'The request needs valid credentials',
);

/** HTTP 402. The request needs a payment. @example err(PAYMENT_REQUIRED()) */
export const PAYMENT_REQUIRED = /* @__PURE__ */ status(
  'PAYMENT_REQUIRED',
  402,
  'Payment Required',
  'The request needs a payment',
);

/** HTTP 405. The resource does not take this method. @example err(METHOD_NOT_ALLOWED({ allowed: ['GET'] })) */
export const METHOD_NOT_ALLOWED = /* @__PURE__ */ notAllowed(
  'METHOD_NOT_ALLOWED',
  405,
  'Method Not Allowed',
  'The resource does not take this method',
);

/** HTTP 407. The proxy needs credentials. @example err(PROXY_AUTHENTICATION_REQUIRED()) */
export const PROXY_AUTHENTICATION_REQUIRED = /* @__PURE__ */ status(
  'PROXY_AUTHENTICATION_REQUIRED',
  407,
  'Proxy Authentication Required',
  'The proxy needs credentials',
);

/** HTTP 408. The request took too long to arrive. @example err(REQUEST_TIMEOUT({ retryAfter: 30 })) */
export const REQUEST_TIMEOUT = /* @__PURE__ */ retryLater(
  'REQUEST_TIMEOUT',
  408,
  'Request Timeout',
  'The request took too long to arrive',
);

/** HTTP 410. The resource has been removed for good. @example err(GONE()) */
export const GONE = /* @__PURE__ */ status('GONE', 410, 'Gone', 'The resource has been removed for good');

/** HTTP 411. The request needs a Content-Length. @example err(LENGTH_REQUIRED()) */
export const LENGTH_REQUIRED = /* @__PURE__ */ status(
  'LENGTH_REQUIRED',
  411,
  'Length Required',
  'The request needs a Content-Length',
);

/** HTTP 413. The content is over the size limit. @example err(CONTENT_TOO_LARGE()) */
export const CONTENT_TOO_LARGE = /* @__PURE__ */ status(
  'CONTENT_TOO_LARGE',
  413,
  'Content Too Large',
  'The content is over the size limit',
);

/** HTTP 415. The content is in a format that is not handled. @example err(UNSUPPORTED_MEDIA_TYPE()) */
export const UNSUPPORTED_MEDIA_TYPE = /* @__PURE__ */ status(
  'UNSUPPORTED_MEDIA_TYPE',
  415,
  'Unsupported Media Type',
  'The content is in a format that is not handled',
);

/** HTTP 416. The range lies outside the resource. @example err(RANGE_NOT_SATISFIABLE()) */
export const RANGE_NOT_SATISFIABLE = /* @__PURE__ */ status(
  'RANGE_NOT_SATISFIABLE',
  416,
  'Range Not Satisfiable',
  'The range lies outside the resource',
);

/** HTTP 417. The Expect header cannot be met. @example err(EXPECTATION_FAILED()) */
export const EXPECTATION_FAILED = /* @__PURE__ */ status(
  'EXPECTATION_FAILED',
  417,
  'Expectation Failed',
  'The Expect header cannot be met',
);

/** HTTP 418. A teapot makes no coffee. @example err(IM_A_TEAPOT()) */
export const IM_A_TEAPOT = /* @__PURE__ */ status('IM_A_TEAPOT', 418, "I'm a Teapot", 'A teapot makes no coffee');

/** HTTP 421. The request reached the wrong server. @example err(MISDIRECTED_REQUEST()) */
export const MISDIRECTED_REQUEST = /* @__PURE__ */ status(
  'MISDIRECTED_REQUEST',
  421,
  'Misdirected Request',
  'The request reached the wrong server',
);

/** HTTP 422. The content is well formed, but cannot be used. @example err(UNPROCESSABLE_CONTENT()) */
export const UNPROCESSABLE_CONTENT = /* @__PURE__ */ status(
  'UNPROCESSABLE_CONTENT',
  422,
  'Unprocessable Content',
  'The content is well formed, but cannot be used',
);

/** HTTP 423. The resource is locked. @example err(LOCKED()) */
export const LOCKED = /* @__PURE__ */ status('LOCKED', 423, 'Locked', 'The resource is locked');

/** HTTP 424. An action that this one depends on failed. @example err(FAILED_DEPENDENCY()) */
export const FAILED_DEPENDENCY = /* @__PURE__ */ status(
  'FAILED_DEPENDENCY',
  424,
  'Failed Dependency',
  'An action that this one depends on failed',
);

/** HTTP 425. The request came before the handshake was complete. @example err(TOO_EARLY({ retryAfter: 30 })) */
export const TOO_EARLY = /* @__PURE__ */ retryLater(
  'TOO_EARLY',
  425,
  'Too Early',
  'The request came before the handshake was complete',
);

/** HTTP 426. The request needs another protocol. @example err(UPGRADE_REQUIRED()) */
export const UPGRADE_REQUIRED = /* @__PURE__ */ status(
  'UPGRADE_REQUIRED',
  426,
  'Upgrade Required',
  'The request needs another protocol',
);

/** HTTP 428. The request must be conditional. @example err(PRECONDITION_REQUIRED()) */
export const PRECONDITION_REQUIRED = /* @__PURE__ */ status(
  'PRECONDITION_REQUIRED',
  428,
  'Precondition Required',
  'The request must be conditional',
);

/** HTTP 429. There were too many requests in a short time. @example err(TOO_MANY_REQUESTS({ retryAfter: 30 })) */
export const TOO_MANY_REQUESTS = /* @__PURE__ */ retryLater(
  'TOO_MANY_REQUESTS',
  429,
  'Too Many Requests',
  'There were too many requests in a short time',
);

/** HTTP 431. The headers are over the size limit. @example err(REQUEST_HEADER_FIELDS_TOO_LARGE()) */
export const REQUEST_HEADER_FIELDS_TOO_LARGE = /* @__PURE__ */ status(
  'REQUEST_HEADER_FIELDS_TOO_LARGE',
  431,
  'Request Header Fields Too Large',
  'The headers are over the size limit',
);

/** HTTP 451. The resource is withheld for legal reasons. @example err(UNAVAILABLE_FOR_LEGAL_REASONS()) */
export const UNAVAILABLE_FOR_LEGAL_REASONS = /* @__PURE__ */ status(
  'UNAVAILABLE_FOR_LEGAL_REASONS',
  451,
  'Unavailable For Legal Reasons',
  'The resource is withheld for legal reasons',
);
