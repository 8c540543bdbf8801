import { read, textAt } from '../fault/inspect.ts';

/**
 * The pattern of the route that a request of Express or Fastify has matched. Express's is relative to its router, whose
 * own place is known only with the client's values filled in.
 */
export function routePatternOf(request: unknown): string | undefined {
  return textAt(read(request, 'route'), 'path') || textAt(read(request, 'routeOptions'), 'url') || undefined;
}
