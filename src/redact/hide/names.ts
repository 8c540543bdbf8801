import { remembering } from '../../fault/remember.ts';
import type { Findings, Voice } from '../find/findings.ts';
import { credentialsInText, matchesOfOwnPatterns } from '../find/in-text.ts';
import { isGuess } from '../quotes/known-secrets.ts';
import { settings } from '../settings.ts';
import { piecesOf } from '../text/pieces.ts';
import { without } from '../text/spans.ts';

const isWords = /* @__PURE__ */ remembering(
  (name) => name.length <= 64 && (name.length < 20 ? /^[\w-]*$/ : /^(?:[A-Za-z]*|[A-Z_]*)$/).test(name),
);

/** Whether no rule for text need read a key, a code or a name. */
export function isPlainName(name: string): boolean {
  return isWords(name) && (settings().patterns.length === 0 || matchesOfOwnPatterns(name).length === 0);
}

/** A key, a code or a name. It may be an ordinary word by chance, and could not be read back without it. */
export function safeName(name: string, voice: Voice, { secrets, audience }: Findings): string {
  const isPlain = isPlainName(name);
  if (isPlain && !secrets) return name;
  const pieces = piecesOf(name);
  const isOpen = voice === 'public' && audience === 'client';
  const quoted = secrets?.spansIn(pieces, ({ joins, source }) => !joins && !(isOpen && isGuess(source))) ?? [];
  const found = isPlain
    ? []
    : credentialsInText(name, pieces).filter(({ reason }) => !isOpen || reason === 'own' || reason === 'always');
  return without(name, quoted.concat(found.map(({ span }) => span)));
}
