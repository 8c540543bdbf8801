// The names that are a credential's beyond doubt.

// Only the end of a name counts: `dbPassword` is a credential, and `passwordPolicy` is not.
// Stored fingerprints depend on this list, so a new name goes among the likely ones in redact/keys/credential-names.ts.
const CERTAIN: readonly RegExp[] = [
  /(?:authorization|cookies?|secret|credentials?|jwt)$/i,
  /pass[-_ ]?(?:word|wd|phrase)(?:s|\d|.?confirm(?:ation)?)?$/i,
  /(?<!(?:page|next|unexpected).?)token$/i,
  /(?:api|access|private|secret|signing|encryption)[-_. ]?keys?$/i,
  /^(?:auth|pass|pwd|secrets)$/i,
];

export function isCertainName(name: string): boolean {
  // Bounds the work on a long key.
  const end = name.slice(-100);
  return CERTAIN.some((pattern) => pattern.test(end));
}
