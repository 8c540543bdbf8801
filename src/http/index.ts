export { statusOf } from '../foreign/status.ts';
export { fromProblem } from '../receive/http/from-problem.ts';
export { fromResponse, type ReadOptions } from '../receive/http/from-response.ts';
export type { Received } from '../receive/http/received.ts';
export type { HandlerOptions } from './options.ts';
export { type Problem, type ProblemOptions, toProblem } from './problem.ts';
export { fromPublic, type PublicOptions, type PublicResult, toPublic } from './public-result.ts';
export type { RouteOptions } from './success.ts';
export { type ResponseOptions, toResponse } from './to-response.ts';
