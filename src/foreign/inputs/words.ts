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

/** A subcommand, a flag, an option, a small number, a host or a file's path. */
export function isSetting(text: string): boolean {
  if (text.length > 200 || /[^\w./\\:=*,~|&<>;+-]|^[A-Z][a-z]+(?:-[A-Z][a-z]+)?$|\d{6}|\+\d/.test(text)) return false;
  return (
    text.length < 8 ||
    !/\d/.test(text) ||
    /[a-z.][/\\]|^[/\\]|\.[a-z]{2,5}$|^(?:\d+\.){3}\d+$|^[\w.-]+:[\d.]+$/.test(text)
  );
}

/** The words of a name in any style, in small letters and joined by `_`. */
export function inWords(name: string): string {
  return name
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|[^A-Za-z\d]+/g, '_')
    .replace(/^_|_$/g, '')
    .toLowerCase();
}

const CHOICE =
  /(?:^|_)(?:type|kind|role|mode|status|method|action|model|format|currency|locale|encoding|version|region|sort|order|order_by|fields?|columns?|table|index|bucket|select|include|expand|scopes?)$/;

/** Whether a key takes one of a few words, which the reason for a refusal is likely to need. */
export function isChoiceKey(key: string): boolean {
  return CHOICE.test(inWords(key.slice(-100)));
}
