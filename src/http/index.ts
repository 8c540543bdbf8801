export { statusOf } from '../log/status.ts';
export type { HandlerOptions } from './answer.ts';
export { fromProblem, type Received } from './from-problem.ts';
export { fromResponse, type ReadOptions } from './from-response.ts';
export { type Problem, type ProblemOptions, toProblem } from './problem.ts';
export type { RouteOptions } from './success.ts';
export { type ResponseOptions, toResponse } from './to-response.ts';
