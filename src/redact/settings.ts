import { tagOf } from '../fault/inspect.ts';
import { SETTINGS } from '../secrets/strict.ts';

export { isStrict } from '../secrets/strict.ts';

/**
 * What an application adds to the built-in rules.
 * @example
 * const options: RedactionOptions = { keys: ['email', /^ssn/], patterns: [/\bacme_\w{20}/], allow: ['designToken'] };
 */
export interface RedactionOptions {
  /** More names whose values are secret. A string matches a whole name, whatever its case and separators. */
  readonly keys?: readonly (string | RegExp)[] | undefined;
  /** Whatever one of these matches is taken out of every text. */
  readonly patterns?: readonly RegExp[] | undefined;
  /** Names that only look like a credential's. A key that a definition declares `secret` stays hidden. */
  readonly allow?: readonly (string | RegExp)[] | undefined;
  /** Logs, traces and reports record no value unless it is known to be safe, as a definition's `loggable` keys are. */
  readonly strict?: boolean | undefined;
}

/** Other releases of this package read this object too, so its members must keep their meaning. */
export interface Settings {
  readonly keys: readonly RegExp[];
  readonly patterns: readonly RegExp[];
  readonly allow: readonly RegExp[];
  readonly strict?: boolean;
}

// The symbol is this package's own, so nothing else is stored under it.
const realm = globalThis as { [SETTINGS]?: Settings };
const NONE: Settings = { keys: [], patterns: [], allow: [], strict: false };
const RIGHT_CALL = "Call setRedaction({ keys: ['email', /^ssn/], patterns: [/acme_\\w+/], allow: ['designToken'] })";

export function settings(): Settings {
  return realm[SETTINGS] ?? NONE;
}

function refuse(problem: string): never {
  throw TypeError(`setRedaction: ${problem}. ${RIGHT_CALL}`);
}

function isPattern(value: unknown): value is RegExp {
  return tagOf(value) === 'RegExp';
}

/** A copy that keeps no position between calls, or with `g`, one that finds every match. */
function withFlags({ source, flags }: RegExp, added: '' | 'g'): RegExp {
  return new RegExp(source, flags.replace(/[gy]/g, '') + added);
}

function namePattern(name: unknown, option: string): RegExp {
  if (isPattern(name)) return withFlags(name, '');
  const characters = typeof name === 'string' ? [...name.replace(/[-_. ]/g, '')] : [];
  if (characters.length === 0) refuse(`an item of ${option} is neither a name nor a RegExp`);
  const escaped = characters.map((character) => character.replace(/[\\^$*+?()[\]{}|]/, '\\$&'));
  return new RegExp(`^[-_. ]{0,2}${escaped.join('[-_. ]?')}$`, 'i');
}

function textPattern(pattern: unknown, option: string): RegExp {
  return isPattern(pattern) ? withFlags(pattern, 'g') : refuse(`an item of ${option} is not a RegExp`);
}

/**
 * Adds the application's own secret keys and text patterns to every exit, and exempts keys that only look like
 * credentials. It holds for every copy of this package in the realm. Each call replaces the one before.
 * @example
 * setRedaction({ keys: ['email', /^ssn/], patterns: [/\bacme_\w{20}/], allow: ['designToken'] });
 */
export function setRedaction(options: RedactionOptions): void {
  if (tagOf(options) !== 'Object') refuse('it was not given an object');
  const stranger = Object.keys(options).find((option) => !Object.hasOwn(NONE, option));
  if (stranger !== undefined) refuse(`${JSON.stringify(stranger)} is not an option`);
  const { strict = false } = options;
  // The text 'false', from the environment, must not be taken either way.
  if (typeof strict !== 'boolean') refuse('strict is neither true nor false');

  const listed = (
    option: Exclude<keyof Settings, 'strict'>,
    convert: (item: unknown, option: string) => RegExp,
  ): RegExp[] => {
    const items = options[option] ?? [];
    if (!Array.isArray(items)) refuse(`${option} is not an array`);
    return items.map((item) => convert(item, option));
  };
  const value: Settings = {
    keys: listed('keys', namePattern),
    patterns: listed('patterns', textPattern),
    allow: listed('allow', namePattern),
    strict,
  };
  Object.defineProperty(realm, SETTINGS, { value: Object.freeze(value), configurable: true });
}
