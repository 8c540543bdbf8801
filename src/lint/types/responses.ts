import type ts from 'typescript';
import { packageOf } from './origin.ts';
import { errorsOf } from './results.ts';
import { type Checker, isVoid, partsOf } from './shapes.ts';

const FRAMEWORKS = ['@types/express-serve-static-core', 'fastify', 'hono', 'next'];

/** The methods that make their first argument the body of an HTTP response. */
export const SENDERS: readonly string[] = ['json', 'jsonp', 'send'];

/** Whether a type has that method from a web framework, as opposed to a mailer's or a socket's `send`. */
export function sendsWith(part: ts.Type, method: string): boolean {
  return part.getProperty(method)?.declarations?.some((each) => FRAMEWORKS.includes(packageOf(each) ?? '')) ?? false;
}

/** After `mapErr((error) => response.send(…))` a Result's error is answered, and the response has taken its place. */
export function isAnswered(checker: Checker, type: ts.Type): boolean {
  const errors = errorsOf(checker, type).flatMap((error) => partsOf(checker, error));
  const isResponse = (part: ts.Type): boolean => sendsWith(part, 'send');
  return errors.some(isResponse) && errors.every((part) => isResponse(part) || isVoid(checker, part));
}
