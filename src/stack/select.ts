import type { Frame, FrameKind } from './frame.ts';
import { pathAfter } from './paths.ts';
import type { Shortener } from './shorten.ts';

/**
 * Picks frames: by kind, for having no name, by a pattern in `raw`, by a callback, or by fields that must all match.
 *
 * @example
 * const noise: FrameSelector[] = ['runtime', /generated/, { package: 'express' }, { range: [0, 2] }];
 */
export type FrameSelector =
  | FrameKind
  | 'anonymous'
  | RegExp
  | ((frame: Frame, index: number) => boolean)
  | {
      readonly kind?: FrameKind;
      /** A package's name, or a scope such as `@babel`. */
      readonly package?: string;
      /** A file or folder: an absolute path, or whole names at any depth. */
      readonly path?: string;
      /** Positions in the stack, as for `Array.prototype.slice`. */
      readonly range?: readonly [start: number, end?: number];
    };

type Test = (frame: Frame, index: number) => boolean;

const KINDS = ['app', 'package', 'runtime'];
const FIELDS = ['kind', 'package', 'path', 'range'];
const ANONYMOUS = /^(?:anonymous|Anonymous function|\?)$|<anonymous>$|\/<$/;

/** One test for whether any of the selectors picks a frame, in a stack of `count` frames. */
export function anyOf(selectors: FrameSelector | readonly FrameSelector[], count: number, shorten: Shortener): Test {
  const tests = [selectors].flat().map((selector) => testFor(selector, count, shorten));
  return (frame, index) => tests.some((test) => test(frame, index));
}

function testFor(selector: FrameSelector, count: number, shorten: Shortener): Test {
  if (typeof selector === 'function') return selector;
  if (selector === 'anonymous') return ({ fn }) => fn === undefined || ANONYMOUS.test(fn);
  if (typeof selector !== 'object' || selector === null) {
    return KINDS.includes(selector) ? ({ kind }) => kind === selector : refuse(String(selector));
  }
  // Unlike `test`, `search` ignores the `lastIndex` of a global pattern.
  if ('exec' in selector) return ({ raw }) => raw.search(selector) >= 0;

  const { kind, package: name, path, range } = selector;
  for (const key of Object.keys(selector)) if (!FIELDS.includes(key)) refuse(key);
  if (kind !== undefined && !KINDS.includes(kind)) refuse(kind);
  const [start = 0, end = count] = (range ?? []).map((at) => (at !== undefined && at < 0 ? count + at : at));
  return (frame, index) =>
    index >= start &&
    index < end &&
    (kind === undefined || frame.kind === kind) &&
    (name === undefined || `${frame.package ?? ''}/`.startsWith(`${name}/`)) &&
    (path === undefined || isIn(frame, path, shorten));
}

function isIn({ file, kind }: Frame, path: string, shorten: Shortener): boolean {
  if (file === undefined) return false;
  if (pathAfter(file, path) !== undefined) return true;
  // A stack that was cleaned before has only the short form of each path.
  if (kind === 'runtime' || /^(?:[\\/]|[a-z-]{1,32}:)/i.test(file)) return false;
  const short = shorten.file(path);
  return short === '' || short === '.' || pathAfter(`/${file}`, `/${short}`) !== undefined;
}

function refuse(what: string): never {
  throw new TypeError(
    `${JSON.stringify(what)} does not select frames. Use 'app', 'package', 'runtime', 'anonymous', a RegExp, ` +
      `a function, or an object with kind, package, path or range, such as { package: 'express' }.`,
  );
}
