// Tells the options of `render` that work from those that do not.

import { safely, UNREADABLE } from '../fault/inspect.ts';
import { describe } from '../foreign/describe.ts';
import { isStrict, redact, scrub } from '../redact/index.ts';
import { Mistake, quoted } from './choice.ts';
import type { FrameOptions, Part, RenderOptions } from './options.ts';
import { plausible } from './text/nearest.ts';
import { safeLine } from './text/safe.ts';

// Each list has first the options that decide what the later ones meet, and `source`, so that `false` holds throughout.
const OPTIONS: readonly (keyof RenderOptions)[] = [
  'source',
  'redact',
  'layout',
  'parts',
  'caught',
  'frames',
  'theme',
  'stream',
  'color',
  'width',
  'ascii',
];
const PARTS: readonly Part[] = ['name', 'code', 'message', 'context', 'causes', 'stack'];
const FRAMES: readonly (keyof FrameOptions)[] = [
  'packageDirs',
  'appDirs',
  'root',
  'aliases',
  'paths',
  'keep',
  'drop',
  'limit',
  'rewrite',
  'highlight',
  'fold',
  'fields',
  'prefix',
];
const MAX_KEYS = 30;

/** Throws a `Mistake` for a name that is no option. */
export function checkNames(options: RenderOptions): void {
  const check = (group: unknown, names: readonly string[], owner: string, what: string): void => {
    if (group === undefined) return;
    if (typeof group !== 'object' || !group) throw new Mistake(`${owner} is ${quoted(group)}. Give an object.`);
    const wrong = Object.keys(group).find((key) => !names.includes(key));
    if (wrong !== undefined) throw new Mistake(`Unknown ${what} ${quoted(wrong)}.`, plausible(wrong, names)[0]);
  };
  check(options, OPTIONS, 'options', 'option');
  check(options.parts, PARTS, 'parts', 'part');
  check(options.frames, FRAMES, 'frames', 'option of frames');
}

/** What is no `Mistake` may have come from a getter of the value that is being drawn. */
function reasonOf(thrown: unknown): string {
  return (isStrict() && !(thrown instanceof Mistake) ? redact(thrown) : describe(thrown)).message;
}

/** Takes the options one at a time, those in `parts` and `frames` too, and keeps each with which `draw` does not throw. */
export function usableOptions(
  given: object,
  draw: (options: RenderOptions) => unknown,
): { valid: RenderOptions; problems: string[] } {
  let valid: RenderOptions = {};
  const problems: string[] = [];
  const each = (group: object, names: readonly string[], take: (key: string, value: unknown) => void): void => {
    for (const key of new Set([...names, ...safely(() => Object.keys(group).slice(0, MAX_KEYS), [])])) {
      try {
        const value: unknown = Reflect.get(group, key);
        if (value !== undefined) take(key, value);
      } catch (thrown) {
        problems.push(safely(() => safeLine(scrub(reasonOf(thrown)).slice(0, 300)), UNREADABLE));
      }
    }
  };
  const add = (key: string, value: unknown): void => {
    const more = { ...valid, [key]: value };
    draw(more);
    valid = more;
  };
  each(given, OPTIONS, (key, value) => {
    if ((key !== 'parts' && key !== 'frames') || typeof value !== 'object' || !value) add(key, value);
    else each(value, key === 'parts' ? PARTS : FRAMES, (name, inner) => add(key, { ...valid[key], [name]: inner }));
  });
  return { valid, problems };
}
