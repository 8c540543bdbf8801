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
  // `Dockerfile`, `HEAD^2`, `lodash@4.17.0`, `python3-dev`
  /^[A-Z][a-z]+file$|^HEAD[~^]\d*$|^@?[a-z][\w./-]*@[\d^~][\d.x]*$|^[a-z]+\d?(?:-(?:[a-z]+\d?|\d))+$/,
  // A path, a file, an address or a port.
  /^(?:[\w.-]*[a-z.]|~|[A-Z]:)?[/\\][\w./\\:*~-]*$|^[\w.-]+\.[a-z]{2,5}$|^(?:\d+\.){3}\d+$|^[\w.-]+:[\d.]+$/,
];

/** A subcommand, a flag, an option, a small number, a package, a host or a file's path. */
export function isSetting(text: string): boolean {
  if (text.length > 200 || /\d{6}/.test(text)) return false;
  const isWord = /^[\w./\\:=*,~|&<>;+-]*$/.test(text) && !/^[A-Z][a-z]+(?:-[A-Z][a-z]+)?$|\+\d/.test(text);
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
  /^max_|(?:^|_)(?:type|kind|role|mode|status|method|action|model|format|currency|locale|encoding|version|region|sort|by|order|limit|fields?|columns?|table|index|bucket|select|include|expand|scopes?)$/;
const PERSON =
  /(?:^|_)(?:(?:user|sur|nick|first|last)?name|user|login|handle|author|city|town|street|address|zip|postcode|pin|phone|to|note|text|content)$/;

export function hintIn(key: string): Hint {
  const words = inWords(key.slice(-100));
  return CHOICE.test(words) ? 'choice' : PERSON.test(words) ? 'person' : undefined;
}
