import { expect, test } from 'vitest';
import { folderWith, served, show, withFrames } from './support.ts';

const notesOf = (text) => [...text.matchAll(/left out an option: (.*?)\)(?=$| \(faultline)/gm)].map(([, why]) => why);

test('valid options outlast invalid ones, each of which is named', () => {
  const root = folderWith({ 'a.js': 'boom();' });
  const error = withFrames(new Error('x'), `f (${root}/a.js:1:1)`, `g (${root}/a.js:1:2)`);
  const text = show(error, { layout: 'prety', frames: { keep: 'ap', limit: 1, root }, source: false });
  expect(text).toContain(show(error, { source: false, frames: { limit: 1, root } }));
  expect(notesOf(text)).toEqual([expect.stringContaining('"pretty"?'), expect.stringContaining('"ap" does not')]);

  const explained = show(error, { layout: 'explain', frames: { limit: -1 }, width: 'a' });
  expect(explained).toContain(show(error, { layout: 'explain' }));
  expect(notesOf(explained)).toEqual([expect.stringContaining('limit is -1'), expect.stringContaining('width is a')]);
});

test('a callback that throws is left out alone', () => {
  const text = show(served(), { frames: { keep: 'app', rewrite: () => JSON.parse('') } });
  expect(text).toContain(show(served(), { frames: { keep: 'app' } }));
  expect(notesOf(text)).toHaveLength(1);
});

test.for([
  [{ colour: true }, 'Unknown option "colour". Did you mean "color"?'],
  [{ frames: { limt: 1 } }, 'Unknown option of frames "limt". Did you mean "limit"?'],
  [{ parts: { stak: false } }, 'Unknown part "stak". Did you mean "stack"?'],
  [{ verbose: true }, 'Unknown option "verbose".'],
  [{ parts: 'all' }, 'parts is "all". Give an object.'],
  [{ theme: 'solarized' }, expect.stringContaining('Did you mean')],
])('%j gets a note', ([options, note]) => {
  expect(notesOf(show(served(), options))).toEqual([note]);
});

test('root may be a file URL', () => {
  const root = folderWith({ 'my app/a.js': 'boom();' });
  const url = new URL(`file://${root}/my%20app/`);
  for (const given of [url, url.href]) {
    const text = show(withFrames(new Error('x'), 'f (a.js:1:1)', `g (${url}a.js:1:2)`), { frames: { root: given } });
    expect(text).toMatch(/boom\(\);.*at g {2}a\.js:1:2$/s);
  }
});
