import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { MULTIPLE, VALIDATION_FAILED } from 'faultline';
import { BAD_GATEWAY, GONE, METHOD_NOT_ALLOWED } from 'faultline/codes/http';
import { toProblem } from 'faultline/http';
import { loadMessages } from 'faultline/node';
import markdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { projects } from './in-process.ts';
import { catalog, fixture } from './support.ts';

const project = projects();
const shop = project({ 'shop.js': fixture('shop.js') });

const AWKWARD = [
  'a|b',
  'a\\|b',
  '`a``',
  '<b>&amp;',
  '[a](b)',
  '*a* _b_',
  '../x',
  'a/b',
  'a-x2F-b',
  '~0%41',
  '__proto__',
];
const texts = (unit) =>
  fc
    .uniqueArray(fc.string({ unit, minLength: 1 }), { minLength: 40, maxLength: 80 })
    .map((random) => [...new Set([...AWKWARD, ...random.map((text) => `x${text}x`)])].sort());
const awkward = (all) => {
  const spec = (text) => ({
    message: text.replace(/[{}]/g, '$&$&'),
    status: 400,
    public: [text],
    hint: `\`\`\`\n${text}`,
  });
  return project({ 'a.js': catalog(Object.fromEntries(all.map((text) => [text, spec(text)]))) });
};

describe('Markdown', async () => {
  test('has every code, with its status, message, public fields, explanation and hint', async () => {
    const { status, out } = await shop.run('docs', 'shop.js');
    expect(status).toBe(0);
    await expect(out).toMatchFileSnapshot('fixtures/shop.md');
    expect((await shop.run('docs', 'shop.js', '--out', 'site/errors.md')).out).toBe('');
    expect(shop.read('site/errors.md')).toBe(out);
  });

  test('a hint or an explanation has no HTML, and its code and links stay', async () => {
    const hint =
      'Run shop <file> or `shop <dir>`, \\<b>, <!-- c -->.\n\n<script>\n\n    <pre>\n\n<https://a.test> [a](<b c>)';
    const { run } = project({ 'a.js': catalog({ A: { message: 'a', status: 400, hint, explain: 'Array<T>' } }) });
    const { components } = JSON.parse((await run('docs', 'a.js', '--format', 'openapi')).out);
    for (const markdown of [(await run('docs', 'a.js')).out, components.responses.A.description]) {
      const html = markdownIt({ html: true }).render(markdown);
      expect(html).toContain('Run shop &lt;file&gt; or <code>shop &lt;dir&gt;</code>, &lt;b&gt;, &lt;!-- c --&gt;.');
      expect(html).toContain('<p>&lt;script&gt;</p>\n<pre><code>&lt;pre&gt;\n</code></pre>');
      expect(html).toContain('<a href="https://a.test">https://a.test</a> <a href="b%20c">a</a>');
      expect(html).toContain('Array&lt;T&gt;');
    }
  });

  test('keeps any code and message as text', async () => {
    const property = fc.asyncProperty(texts('grapheme-ascii'), async (all) => {
      const tokens = markdownIt({ html: true }).parse((await awkward(all).run('docs', 'a.js')).out, {});
      const inside = (tag) =>
        tokens
          .filter((_, at) => tokens[at - 1]?.tag === tag && tokens[at - 1].nesting === 1)
          .map(({ children }) =>
            children.map((each) => (/^(text|code_inline)$/.test(each.type) ? each.content : '')).join(''),
          );
      expect(inside('td')).toEqual(all.flatMap((text) => [text, '400', text]));
      expect(inside('h2')).toEqual(all);
    });
    await fc.assert(property, { numRuns: 4 });
  });
});

test.for(['markdown', 'openapi', 'messages'])('%s cannot steer a terminal', async (format) => {
  const { status, out } = await awkward(['a\u001b[2J\u009b\u202e\r\nb']).run('docs', 'a.js', '--format', format);
  expect(status).toBe(0);
  expect(out.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
});

describe('OpenAPI', async () => {
  async function validated({ run }, ...modules) {
    const document = JSON.parse((await run('docs', ...modules, '--format', 'openapi')).out);
    const validator = new Validator();
    expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
    expect(validator.version).toBe('3.1');
    validator.resolveRefs();
    return document;
  }

  test('is valid, and each response accepts its real problem and no other', async () => {
    const document = await validated(shop, 'shop.js');
    shop.write(
      'problems.js',
      `import { toProblem } from 'faultline/http';
       import * as shop from './shop.js';
       const category = { name: 'a', parent: { name: 'b', parent: { name: 'c', parent: undefined } } };
       const faults = [
         shop.NOT_FOUND({ id: 7 }),
         shop.VALIDATION_FAILED({ issues: [{ path: ['a', 0], message: 'bad' }] }),
         shop.billing.DECLINED({ amount: 5, card: '4242', bank: 'b' }),
         shop.billing.LIMIT({ items: ['a'], retryAfter: 3, since: new Date(), category, token: 1, ledger: {} }),
         shop.DB_DOWN({ host: 'db' }),
       ];
       const options = { typeBase: 'https://example.com/', instance: '/orders/1' };
       console.log(JSON.stringify(faults.map((fault) => [toProblem(fault), toProblem(fault, options)])));`,
    );
    const problems = JSON.parse(shop.node(['problems.js']).out);
    const ajv = addFormats(new Ajv({ keywords: ['externalDocs', ...Object.keys(document)] })).addSchema(
      document,
      'api',
    );
    const checks = Object.values(document.components.responses).map(({ content }) =>
      ajv.getSchema(`api${content['application/problem+json'].schema.$ref}`),
    );
    expect(checks).toHaveLength(problems.length);
    for (const [at, check] of checks.entries()) {
      expect(problems.map((both) => both.map((each) => check(each)))).toEqual(
        checks.map((_, of) => [at === of, at === of]),
      );
    }

    const [limit] = problems[3];
    expect(checks[3]({ ...limit, context: { ...limit.context, items: [1] } })).toBe(false);
    expect(checks[3]({ ...limit, context: undefined })).toBe(false);
    expect(document.components.responses['billing-x2F-LIMIT'].headers).toHaveProperty('Retry-After');
    expect(JSON.stringify(document)).not.toMatch(/DB_DOWN|internalRow|card|amount/);
  });

  test('describes a group of 4xx and a 405 as they are sent', async () => {
    const made = project({ 'a.js': "export { MULTIPLE } from 'faultline';" });
    const document = await validated(made, 'a.js', 'faultline/codes/http');
    const ajv = addFormats(new Ajv({ strict: false })).addSchema(document, 'api');
    const accepts = (code, fault) => ajv.validate(`api#/components/schemas/${code}`, toProblem(fault));
    const invalid = VALIDATION_FAILED({ issues: [{ path: ['a'], message: 'bad' }] });
    expect(accepts('MULTIPLE', MULTIPLE({ errors: [GONE(), invalid] }))).toBe(true);
    expect(accepts('MULTIPLE', MULTIPLE({ errors: Array(2000).fill(GONE()) }))).toBe(true);
    expect(accepts('MULTIPLE', MULTIPLE({ errors: [GONE(), BAD_GATEWAY()] }))).toBe(false);
    expect(accepts('METHOD_NOT_ALLOWED', METHOD_NOT_ALLOWED({ allowed: ['GET'] }))).toBe(true);
    expect(document.components.responses.METHOD_NOT_ALLOWED.headers).toHaveProperty('Allow');
  });

  test('is valid for the ready-made codes', async () => {
    const { components } = await validated(shop, 'faultline/codes', 'faultline/codes/http');
    expect(components.schemas.GONE.properties.status.const).toBe(410);
  });

  test('gives any code a component of its own', async () => {
    const property = fc.asyncProperty(texts('binary'), async (all) => {
      const { schemas } = (await validated(awkward(all), 'a.js')).components;
      expect(Object.values(schemas).map(({ properties }) => properties.code.const)).toEqual([...all, 'UNEXPECTED']);
    });
    await fc.assert(property, { numRuns: 3 });
  });
});

describe('messages', async () => {
  const write = (made, module) => made.run('docs', module, '--format', 'messages', '--out', 'm', '--locale', 'pt_br');
  const loaded = ({ cwd }) => loadMessages(join(cwd, 'm'))._unsafeUnwrap()['pt-BR'];

  test('are files that load, and a translation is never replaced', async () => {
    const made = project({ 'shop.js': fixture('shop.js'), 'm/pt_BR/DB_DOWN.json': '{ "message": "Sem {host}" }' });
    expect((await write(made, 'shop.js')).out).toMatch(/Wrote 4 files .* kept 1/);
    expect(made.read('m/pt_BR/billing%2FDECLINED.yaml')).toContain('# message may use {amount}, {bank}.');
    expect(loaded(made)).toMatchObject({
      DB_DOWN: { message: 'Sem {host}' },
      NOT_FOUND: { message: 'User {id} was not found', explain: expect.stringContaining('.\n\nThe account') },
      'billing/DECLINED': { message: 'Payment of {amount} declined', publicMessage: 'Declined {by the bank}' },
    });
  });

  test('go to stdout as one stream without --out', async () => {
    const { out } = await shop.run('docs', 'shop.js', '--format', 'messages');
    expect(out).toContain('--- # en/NOT_FOUND.yaml\n');
    expect(parseAllDocuments(out).map((each) => each.toJS().message)).toEqual([
      'No answer from {host}',
      'User {id} was not found',
      '',
      'Payment of {amount} declined',
      '',
    ]);
  });

  test('keep any code and text, inside the directory', async () => {
    const property = fc.asyncProperty(texts('binary-ascii'), async (random) => {
      // Some file systems ignore case.
      const all = [...new Set(random.map((text) => text.toLowerCase()))];
      const made = awkward(all);
      expect((await write(made, 'a.js')).status).toBe(0);
      expect(readdirSync(join(made.cwd, 'm'))).toEqual(['pt-BR']);
      const found = Object.entries(loaded(made)).map(([code, { hint }]) => [code, hint]);
      expect(found.sort()).toEqual(all.map((text) => [text, `\`\`\`\n${text}`]).sort());
    });
    await fc.assert(property, { numRuns: 3 });
  });
});
