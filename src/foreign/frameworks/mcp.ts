import { read } from '../../fault/inspect.ts';
import { isOfClass, type Reading, readPath } from './reading.ts';

const STATUSES: Readonly<Record<string, number>> = {
  '-32700': 400, // parse error
  '-32600': 400, // invalid request
  '-32602': 400, // invalid parameters
  '-32601': 404, // no such method
  '-32002': 404, // no such resource
};

const URL_ELICITATION_REQUIRED = -32042;
const MISSING_CLIENT_CAPABILITY = -32021;

/** The JSON-RPC code of an `McpError` (SDK 1) or a `ProtocolError` (SDK 2). */
function protocolCode(error: unknown): unknown {
  const isBranded = `${readPath(error, 'constructor', 'mcpBrand')}`.startsWith('mcp.');
  return isBranded || isOfClass(error, 'McpError') ? read(error, 'code') : undefined;
}

export function readMcp(error: unknown): Reading | undefined {
  const code = protocolCode(error);
  if (typeof code !== 'number') return undefined;
  return { status: STATUSES[code], message: `${read(error, 'message')}`.replace(/^MCP error -\d+: /, '') };
}

/** Whether an error asks the client to do something first. The SDK must get it, since it is no result of the tool. */
export function isMcpSignal(error: unknown): boolean {
  const code = protocolCode(error);
  return code === URL_ELICITATION_REQUIRED || code === MISSING_CLIENT_CAPABILITY;
}
