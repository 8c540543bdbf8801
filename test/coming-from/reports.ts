import assert from 'node:assert';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import express from 'express';
import * as f from 'faultline';
import { localize } from 'faultline/i18n';
import { loadMessages, loadTheme, resolveFrames } from 'faultline/node';
import { parseTheme, render, toReport } from 'faultline/report';
import { filterFrames, parseStack } from 'faultline/stack';
import { expect, onTestFinished } from 'vitest';
import { bare, folderWith, served, show, withFrames } from '../report/support.ts';
import { NOT_FOUND, thrownBy } from '../support/faults.ts';
import { throwing } from './rows.ts';

const themed = (text) => ({ theme: f.unwrap(parseTheme(text)) });

export default {
  'name, explanation, hints and code in Markdown'() {
    const fault = f.defineFault('A', { message: 'a', title: 'Broken', explain: 'It **is**.', hint: '- Try *this*' })();
    expect(show(fault, { layout: 'explain' })).toMatch(/^── Broken .*It is\..*• Try this.*code {2}A$/s);
  },
  'YAML per language, for `ENOENT` too; styles; your own renderer'() {
    const messages = f.unwrap(loadMessages(folderWith({ 'de/ENOENT.yaml': 'message: Datei {path} fehlt' })));
    const fault = localize(f.attempt(() => readFileSync('a.txt')).error, messages, 'de');
    expect(show(fault, { layout: 'explain', ...themed('message { pad-before: ">" }') })).toContain(
      '>Datei a.txt fehlt',
    );
    expect(toReport(fault).message).toBe('Datei a.txt fehlt');
  },
  'any value as text, with chosen parts'() {
    const line = (value) => show(value, { layout: 'line', parts: { name: false } });
    expect([served(), 'text', 7].map(line)).toEqual(['no user', 'text', 'Non-error value: 7']);
  },
  'source, kind, package, relative path and flags for each frame'() {
    const root = folderWith({ 'node_modules/lib/a.js': 'fail();' });
    const error = withFrames(new Error(), `async new Lib (${join(root, 'node_modules/lib/a.js')}:1:1)`);
    expect(resolveFrames(parseStack(error), { root })).toMatchObject([
      {
        source: [{ line: 1, text: 'fail();' }],
        kind: 'package',
        package: 'lib',
        relativeFile: 'node_modules/lib/a.js',
        isAsync: true,
        isConstructor: true,
      },
    ]);
  },
  'project, package and runtime frames; own package folders; a limit'() {
    const kinds = (options) => filterFrames(parseStack(served(), options), { limit: 4 }).map(({ kind }) => kind);
    expect(kinds()).toEqual(['app', 'package', 'package', 'runtime']);
    expect(kinds({ packageDirs: ['src'] })[0]).toBe('package');
  },
  'where it was caught; handle by name; palettes; short paths'() {
    expect(render(bare('no'), { caught: true, source: false })).toMatch(/caught.*reports\.ts/s);

    class QuotaError extends Error {}
    const QUOTA = f.defineFault('QUOTA', { message: 'Over quota', catches: { name: 'QuotaError' } });
    const handlers = { ok: () => 'ok', QUOTA: () => 'quota', UNEXPECTED: () => 'other' };
    const handled = (thrown) => f.match(f.attempt(throwing(thrown), [QUOTA]), handlers);
    expect([new QuotaError(), served()].map(handled)).toEqual(['quota', 'other']);

    const palette = { color: true, ...themed('message:warn { color: cyan; style: none }') };
    expect([NOT_FOUND({ id: '7' }), bare('User')].map((value) => show(value, palette).includes('[36mUser'))).toEqual([
      true,
      false,
    ]);
    expect(show(served())).toContain(' src/users.js');
    expect(show(served(), { frames: { paths: 'full' } })).toContain(' /app/src/users.js');
  },
  'keep, drop or highlight frames; their fields and prefix'() {
    expect(filterFrames(parseStack(served()), { keep: 'app', drop: /Shop/ })).toMatchObject([{ fn: 'load' }]);
    expect(show(served(), { frames: { highlight: /load/, fields: ['fn'], prefix: 'in ' } })).toContain('→ in load\n');
  },
  'a diff for assertion errors'() {
    expect(show(thrownBy(() => assert.strictEqual(1, 2)))).toContain('  - 2\n  + 1\n');
  },
  'a clean report; CSS-like themes; aliases; skip and rewrite frames'() {
    const frames = {
      aliases: { '/app/src': '@' },
      drop: ['package', 'runtime', /Shop/],
      rewrite: (frame) => ({ ...frame, fn: 'renamed' }),
    };
    expect(show(served(), { frames, ...themed('icon { display: none }') })).toBe(
      'TypeError: no user\n\n  at renamed  @/users.js:3:9',
    );
  },
  async 'no colour; for the whole process; Express'() {
    expect(render(served(), { color: false, stream: { isTTY: true } })).not.toContain('\x1b');
    const args = ['--require', 'faultline/register', '-e', "throw new TypeError('no user')"];
    expect(`${spawnSync(process.execPath, args, { env: {} }).stderr}`).toMatch(/^✖ TypeError: no user\n/);

    const server = express()
      .get('/', throwing(served()))
      .use((error, _request, response, _next) => response.status(500).send(show(error)))
      .listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    expect(await (await fetch(`http://127.0.0.1:${server.address().port}`)).text()).toBe(show(served()));
  },
  'theme files with rules, variables, includes and icons'() {
    const folder = folderWith({
      'main.theme': '$set(mark, ">") $include(more.theme) $icon(error, !)',
      'more.theme': 'message { pad-before: %mark }',
    });
    expect(show(bare('no'), { theme: f.unwrap(loadTheme(join(folder, 'main.theme'))) })).toBe('! Error: >no');
  },
};
