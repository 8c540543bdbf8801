import { randomUUID } from 'node:crypto';
import { defineFault, err, ok, shape } from 'faultline';
import { toProblem } from 'faultline/http';
import { tool } from 'faultline/mcp';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { sharedSuite } from './suite.ts';
import { listen, stage } from './support.ts';

const SLOW_DOWN = defineFault('SLOW_DOWN', { message: 'Wait {retryAfter} s', status: 429, public: ['retryAfter'] });
const NO_FILE = defineFault('NO_FILE', { message: 'No {name}', context: shape(), status: 404 });
const QUOTA = defineFault('QUOTA', { message: 'The quota is used up', status: 429, retryable: false });
const IMAGE = { content: [{ type: 'image', data: 'AA==', mimeType: 'image/png' }] };

const OUTPUTS = [
  ['list', z.array(z.number()), [1, 2]],
  ['number', z.number(), 0],
  ['string', z.string(), 'Done'],
  ['boolean', z.boolean(), false],
  ['null', z.null(), null],
];

/** Runs against one major version of the SDK, over HTTP and with its own client. `sdk` has that version's classes. */
export function mcpSuite(sdk) {
  const { play, options, takeLog } = stage(() => new sdk.ProtocolError(-32602, 'No such unit'));
  let next;

  async function start() {
    const server = new sdk.McpServer({ name: 'shop', version: '1.0.0' });
    const schemas = { inputSchema: z.object({ name: z.string() }), outputSchema: z.object({ name: z.string() }) };
    const played = tool(({ name }) => play(name), options);
    const asTold = tool(() => next(), options);
    server.registerTool('play', schemas, played);
    server.registerTool('next', {}, asTold);
    for (const [name, outputSchema] of sdk.takesAnyJson ? OUTPUTS : [])
      server.registerTool(name, { outputSchema }, asTold);
    const { url, close } = await listen(await sdk.listenerFor(server, { sessionIdGenerator: randomUUID }));

    let language = 'en';
    const inLanguage = (input, init) => {
      const headers = new Headers(init.headers);
      headers.set('accept-language', language);
      return fetch(input, { ...init, headers });
    };
    const client = new sdk.Client({ name: 'tester', version: '1.0.0' });
    await client.connect(new sdk.ClientTransport(new URL(url), { fetch: inLanguage }));
    // The client checks results against the output schemas that it has listed.
    await client.listTools();

    async function ask(name, wanted) {
      language = wanted;
      const result = await client.callTool({ name: 'play', arguments: { name } });
      const problem = result._meta?.problem;
      expect(!!result.isError).toBe(!!problem);
      if (problem) expect(result).not.toHaveProperty('structuredContent');
      if (problem) expect(result.content[0].text).toContain(`${problem.code}: ${problem.detail}`);
      return { value: result.structuredContent, problem, sent: JSON.stringify(result) };
    }
    return { client, ask, takeLog, close: () => client.close().then(close) };
  }

  describe('the shared suite', () => {
    sharedSuite(start, ({ problem }) => expect(problem).toMatchObject({ status: 400, detail: 'No such unit' }));
  });

  let server;
  beforeAll(async () => {
    server = await start();
  });
  afterAll(() => server.close());
  const call = (handler) => {
    next = handler;
    return server.client.callTool({ name: 'next', arguments: {} });
  };
  const text = (words) => [{ type: 'text', text: words }];
  // On this version of the protocol, the SDK wraps what is no object.
  const structured = (result) => sdk.takesAnyJson && { structuredContent: { result } };

  test.each([
    ['text', 'Done', { content: text('Done'), ...structured('Done') }],
    ['nothing', undefined, { content: [] }],
    ['a list', [1, 2], { content: text('[1,2]'), ...structured([1, 2]) }],
    ['a result of your own', IMAGE, IMAGE],
    ['a result with no content', { content: [], isError: true }, { content: [], isError: true }],
    ['an empty page', { content: [] }, { content: text('{"content":[]}'), structuredContent: { content: [] } }],
    [
      'a page of things that have a type',
      { content: [{ type: 'image' }] },
      { content: text('{"content":[{"type":"image"}]}'), structuredContent: { content: [{ type: 'image' }] } },
    ],
    [
      'an object, as JSON',
      { at: new Date(0) },
      { content: text('{"at":"1970-01-01T00:00:00.000Z"}'), structuredContent: { at: '1970-01-01T00:00:00.000Z' } },
    ],
    [
      'data that has a content',
      { id: 1, content: [] },
      { content: text('{"id":1,"content":[]}'), structuredContent: { id: 1, content: [] } },
    ],
  ])('an Ok of %s is sent', async (_, value, result) => {
    expect(await call(() => ok(value))).toEqual(result);
  });

  test.each([
    [() => play('err'), 'NO_USER: User 7 was not found\nContext: {"id":"7"}\nDo not retry this call unchanged.'],
    [
      () => play('invalid'),
      'VALIDATION_FAILED: Validation failed: Too long (at items.0)\nAt #/items/0: Too long\nDo not retry this call unchanged.',
    ],
    [
      () => err(SLOW_DOWN({ retryAfter: 30 })),
      'SLOW_DOWN: Wait 30 s\nContext: {"retryAfter":30}\nYou may retry this call after 30 s.',
    ],
    [() => err(QUOTA()), 'QUOTA: The quota is used up\nDo not retry this call unchanged.'],
    [() => err(NO_FILE({ name: 'a\nb' })), 'NO_FILE: No a\\nb\nDo not retry this call unchanged.'],
    [() => play('busy'), 'BUSY: Service Unavailable\nReference: ID\nYou may retry this call.'],
    [() => ok(1n), 'UNEXPECTED: Internal Server Error\nReference: ID\nDo not retry this call unchanged.'],
  ])('the text tells a model what happened and whether to retry (%#)', async (handler, words) => {
    const { content, _meta } = await call(handler);
    expect(content).toEqual(text(words.replace('Reference: ID', `Reference: ${_meta.problem.instance}`)));
    takeLog();
  });

  test.runIf(sdk.takesAnyJson).each(OUTPUTS)('an Ok fits an output schema of a %s', async (name, _, value) => {
    next = () => ok(value);
    const { isError, structuredContent } = await server.client.callTool({ name, arguments: {} });
    expect([isError, structuredContent]).toEqual([undefined, { result: value }]);
  });

  test('an Err inside the value is a failure', async () => {
    const result = await call(() => ok({ users: [play('err')] }));
    expect([result.isError, takeLog()]).toMatchObject([true, [{ status: 500 }]]);
    expect(JSON.stringify(result)).not.toContain('private');
  });

  test.runIf(sdk.UrlElicitationRequiredError)('a request for a URL elicitation reaches the client', async () => {
    const elicitations = [{ mode: 'url', message: 'Sign in', url: 'https://example.com/', elicitationId: '1' }];
    const asking = () => {
      throw new sdk.UrlElicitationRequiredError(elicitations);
    };
    await expect(call(asking)).rejects.toMatchObject({ code: -32042 });
    expect(takeLog()).toEqual([]);
  });

  test('by default nothing is logged to stdout, whatever the level', async () => {
    const [info, error] = ['info', 'error'].map((level) => vi.spyOn(console, level).mockImplementation(() => {}));
    onTestFinished(() => vi.restoreAllMocks());
    await tool(() => err(defineFault('SOON', { message: 'Soon', status: 503, level: 'info' })()))();
    expect([info.mock.calls, error.mock.calls]).toEqual([[], [[expect.stringContaining('"level":"info"')]]]);
  });

  test('a subclass with a name of its own keeps its status', () => {
    class NoUnit extends sdk.ProtocolError {
      name = 'NoUnit';
    }
    expect(toProblem(new NoUnit(-32602, 'Why')).status).toBe(400);
  });

  test('toProblem knows the codes of JSON-RPC', () => {
    const problems = [-32602, -32601, -32603].map((code) => toProblem(new sdk.ProtocolError(code, 'Why')));
    expect(problems.map(({ status, detail }) => `${status} ${detail}`)).toEqual([
      '400 Why',
      '404 Why',
      '500 Internal Server Error',
    ]);
  });
}
