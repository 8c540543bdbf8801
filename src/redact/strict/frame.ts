// One line of a stack. A function can be named from data, and a script's address can hold some, so both have a grammar.

const FUNCTION =
  /^(?:async )?(?:new |[gs]et )?(?:#?[A-Za-z_$][\w$]{0,79}|<anonymous>)(?:\.(?:#?[A-Za-z_$][\w$]{0,79}|<anonymous>)){0,5}$/;
const NO_FILE = /^(?:<anonymous>(?::\d{1,7}:\d{1,8})?|native|index \d{1,5})$/;
const POSITION = /:\d{1,7}(?::\d{1,8})?$/;

const RUNTIME = /^(?:node|bun|ext):[\w/.-]+$/;
// Brackets come in pairs within one folder's name, so that the end of a function's name cannot pass for a path.
const PATH = /^(?:file:\/\/(?:\/[A-Za-z]:)?|[A-Za-z]:)?[\\/](?:[^\p{C}:?"<>|()]|\([^\p{C}:?"<>|()\\/]*\))+$/u;
// The address of a page, which its inline scripts have, may name a customer. That of a script has an extension.
const SCRIPT =
  /^(?:[a-z][a-z-]{1,19}:\/\/[\w.-]*(?::\d{1,5})?\/)?(?:[\w@$%+~.[\]/\\-]|\([\w.-]*\))+\.(?:[cm]?[jt]sx?|vue|svelte|astro|bundle)$/;

const GECKO = /^([^@:]*)@(?:\[native code\]|((?:[a-z][a-z-]{1,19}:\/)?\/.*:\d+))$/;

function allowedPlace(place: string): string | undefined {
  const position = POSITION.exec(place);
  if (!position || place[0] === '<') return NO_FILE.test(place) ? place : undefined;
  let file = place.slice(0, position.index);
  if (file.includes('?')) file = file.slice(0, file.indexOf('?'));
  if (file.includes('#') && file.includes('://')) file = file.slice(0, file.indexOf('#'));
  return RUNTIME.test(file) || PATH.test(file) || SCRIPT.test(file) ? file + position[0] : undefined;
}

function written(name: string, place: string): string {
  const allowed = allowedPlace(place);
  if (!allowed) return '';
  return FUNCTION.test(name) && !/\d{6}/.test(name) ? `\n    at ${name} (${allowed})` : `\n    at ${allowed}`;
}

/** The part of V8's frame that may be shown, after a line break. It may be empty. Undefined if the line is no frame. */
export function fromV8(line: string): string | undefined {
  const start = /^ +at /.exec(line)?.[0].length;
  if (start === undefined) return undefined;
  const open = line.endsWith(')') ? line.indexOf(' (', start) : -1;
  if (open < 0) return written('', line.slice(line.startsWith('async ', start) ? start + 6 : start));
  // The alias is the key by which the function was called.
  const alias = line.indexOf(' [as ', start);
  return written(line.slice(start, alias >= 0 && alias < open ? alias : open), line.slice(open + 2, -1));
}

/** The same for a frame of Firefox or Safari, which is written as V8 would. */
export function fromGecko(line: string): string | undefined {
  if (line === '[native code]') return '';
  const [, name, place = 'native'] = GECKO.exec(line) ?? [];
  if (name === undefined) return undefined;
  // Firefox writes what resumed the call before the name, and marks a nameless function inside it after.
  return written(name.replace(/^.*\*|[/<]+$/g, ''), place);
}
