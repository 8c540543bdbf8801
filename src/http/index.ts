export { statusOf } from '../bridge/status.ts';
export { fromProblem } from './from-problem.ts';
export { fromResponse, type ReadOptions } from './from-response.ts';
export type { HandlerOptions } from './options.ts';
export { type Problem, type ProblemOptions, toProblem } from './problem.ts';
export { fromPublic, type PublicOptions, type PublicResult, toPublic } from './public-result.ts';
export type { Received } from './received.ts';
export type { RouteOptions } from './success.ts';
export { type ResponseOptions, toResponse } from './to-response.ts';
