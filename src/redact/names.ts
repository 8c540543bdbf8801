/**
 * One pattern from alternatives, in which `WORD` stands for the end of a credential's name: `dbPassword` is such a name,
 * and `passwordPolicy` is not.
 */
export function withWords(flags: string, ...alternatives: RegExp[]): RegExp {
  const { source: words } =
    /(?:authorization|cookies?|pass[-_ ]?(?:word|wd|phrase)(?:s|\d|.?confirm(?:ation)?)?|secret|(?<!(?:page|next|unexpected).?)token|(?:api|access|private|secret|signing|encryption)[-_. ]?keys?|credentials?|jwt)/;
  return RegExp(alternatives.map(({ source }) => source.replace('WORD', words)).join('|'), flags);
}

// It looks back from the end of the key, which is many times faster than seeking the words.
const KEY = /* @__PURE__ */ withWords('iy', /(?<=WORD|^(?:auth|pass|pwd|secrets))/);

export function isCredentialKey(key: unknown): boolean {
  if (typeof key !== 'string') return false;
  KEY.lastIndex = key.length;
  return KEY.test(key);
}
