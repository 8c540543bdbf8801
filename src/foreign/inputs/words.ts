// What a call was given is not all the user's. These are the parts that its programmer chose, or got wrong.

const MISSING = /^"?(?:|undefined|null|NaN|-?Infinity|true|false|\[object \w+\]|Invalid Date)"?$/;
const MARKER = /^\[(?:redacted|function|circular|unreadable|cut: \d+ more \w+)\]$/;

/**
 * What a program sends in place of a value that it lacks, which is the reason for the failure and nobody's data. Or what
 * an earlier exit has left of a value.
 */
export function isNonValue(text: string): boolean {
  return text.length <= 40 && (MISSING.test(text) || MARKER.test(text));
}

/** Settings that have the signs or the digits of data. */
const TECHNICAL: readonly RegExp[] = [
  // A path or a file.
  /^(?:[a-z\d_.@-]{0,30}[a-z.]|~|[A-Z]:)?[/\\][^+=]*$|^[\w.@[\]-]+\.[a-z]{1,5}$/,
  // An address or a port.
  /^(?:\d+\.){3}\d+$|^[\w.-]+:[\d.]+$/,
  // A version, a package, a commit: `v1.20.3-rc.1`, `lodash@4.17.0`, `HEAD^2`, `9fceb02`.
  /^(?:v|[a-z]+|@?[a-z][\w./-]*@[\^~]?)?\d{1,3}(?:\.\d{1,3}){1,2}(?:-[a-z]+[.\d]*)?$|^HEAD[~^]\d*$|^(?=.*[a-f])[\da-f]{7,12}$/,
  // `Dockerfile`, `python3-dev`, `build:es2020`
  /^[A-Z][a-z]+file$|^[a-z]+\d?(?:-(?:[a-z]+\d?|\d))+$|^[a-z]+:[a-z]{1,3}\d{1,4}$/,
];

const EMAIL: RegExp = /\w(?:@|%40)[A-Za-z][\w-]*\.[A-Za-z]/;

/** A subcommand, a flag, an option, a small number, a version, a host or a file's path. */
export function isSetting(text: string): boolean {
  if (text.length > 300 || EMAIL.test(text) || /\d{9}/.test(text)) return false;
  const isWord = /^[\w./\\:=*,~|&<>;+-]*$/.test(text) && !/^[A-Z][a-z]+(?:-[A-Z][a-z]+)?$|\+\d|\d{6}/.test(text);
  return (isWord && (text.length < 8 || !/\d/.test(text))) || TECHNICAL.some((pattern) => pattern.test(text));
}

/** The words of a name in any style, in small letters and joined by `_`. */
export function inWords(name: string): string {
  return name
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|[^A-Za-z\d]+/g, '_')
    .replace(/^_|_$/g, '')
    .toLowerCase();
}

/** What a key says of its values: that they are a `choice` from a few, which a refusal is likely to name, or a `person`'s. */
export type Hint = 'choice' | 'person' | undefined;

const CHOICE =
  /^max_|(?:^|_)(?:type|kind|role|mode|status|method|action|model|format|currency|locale|encoding|version|region|sort|by|order|limit|fields?|columns?|table|index|bucket|select|include|expand|required|enum|op|path|pointer|attribute|property|scopes?)$/;
const PERSON =
  /(?:^|_)(?:(?:user|sur|nick|first|last)?name|user|login|handle|author|city|town|street|address|zip|postcode|pin|phone|to|note|text|content)$/;

export function hintIn(key: string): Hint {
  const words = inWords(key.slice(-100));
  return CHOICE.test(words) ? 'choice' : PERSON.test(words) ? 'person' : undefined;
}
