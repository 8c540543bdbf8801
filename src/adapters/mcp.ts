import type { Outcome } from '../bridge/outcome.ts';
import { requireFunction } from '../fault/misuse.ts';
import { isMcpSignal } from '../foreign/frameworks/mcp.ts';
import { nativeOf } from '../foreign/servers.ts';
import { answer } from '../http/answer.ts';
import { valueOfOk } from '../http/ok-value.ts';
import type { HandlerOptions } from '../http/options.ts';
import type { LogFunction } from '../log/loggers.ts';
import { acceptLanguageIn } from './language.ts';
import { errorResult, type ToolResult, valueResult } from './mcp-result.ts';

export type { ToolResult };

/**
 * Wraps the callback of an MCP tool that returns a Result. An Ok's value becomes the tool's result. An Err, or what is
 * thrown, becomes one with `isError`, a text for the model and `_meta.problem`, and a 5xx is logged.
 * @example
 * server.registerTool('user', { inputSchema: { id: z.string() } }, tool(({ id }) => findUser(id)));
 */
export function tool<Args extends unknown[], Fn = LogFunction>(
  fn: (...args: Args) => Outcome,
  options?: HandlerOptions<Extract<Fn, LogFunction>>,
): (...args: Args) => Promise<ToolResult> {
  requireFunction('tool', fn, 'tool((input) => ok(value))');
  return async (...args): Promise<ToolResult> => {
    // The SDK's context comes last, after the input if the tool has one.
    const context = args.at(-1);
    try {
      return valueResult(valueOfOk('tool', await fn(...args)), context);
    } catch (failure) {
      if (isMcpSignal(nativeOf(failure))) throw nativeOf(failure);
      const acceptLanguage = acceptLanguageIn(context);
      // Every level goes to stderr, since on the stdio transport stdout carries the protocol.
      return errorResult(answer(failure, { acceptLanguage, logger: { error: console.error } }, options));
    }
  };
}
