import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import * as types from '@modelcontextprotocol/sdk/types.js';
import { mcpSuite } from './mcp-suite.ts';

mcpSuite({
  McpServer,
  Client,
  ClientTransport: StreamableHTTPClientTransport,
  ProtocolError: types.McpError,
  UrlElicitationRequiredError: types.UrlElicitationRequiredError,
  async listenerFor(server, options) {
    const transport = new StreamableHTTPServerTransport(options);
    await server.connect(transport);
    return (request, response) => transport.handleRequest(request, response);
  },
});
