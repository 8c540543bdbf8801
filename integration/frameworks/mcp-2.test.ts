import { getRequestListener } from '@hono/node-server';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import * as sdk from '@modelcontextprotocol/server';
import { mcpSuite } from './mcp-suite.ts';

mcpSuite({
  ...sdk,
  takesAnyJson: true,
  Client,
  ClientTransport: StreamableHTTPClientTransport,
  async listenerFor(server, options) {
    const transport = new sdk.WebStandardStreamableHTTPServerTransport(options);
    await server.connect(transport);
    return getRequestListener((request) => transport.handleRequest(request), { overrideGlobalObjects: false });
  },
});
