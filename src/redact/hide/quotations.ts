// Step two: hide. What each kind of text loses of what was found elsewhere:
//
//             declared secrets   guessed secrets   inputs
//   foreign   yes                yes               yes
//   message   yes                unless open       unless open, a plain word, or in the application's own context
//   data      yes                unless open       only where it quotes a foreign text
//   public    yes                unless open       no
//
// The words of a template are open. So is the value of a public key, but only a client is given one that looks like a
// credential and is found to be one elsewhere.
import { remembering } from '../../fault/remember.ts';
import type { Findings, Voice } from '../find/findings.ts';
import { credentialsInText, inputsInText, matchesOfOwnPatterns } from '../find/in-text.ts';
import { isGuess, joinsOf } from '../quotes/known-secrets.ts';
import { looksSecret } from '../rules/word-kinds.ts';
import { settings } from '../settings.ts';
import { type Piece, piecesOf } from '../text/pieces.ts';
import { type Span, without } from '../text/spans.ts';

function inputsInOwn(text: string, pieces: readonly Piece[], voice: Voice, findings: Findings): Span[] {
  const { inputs, quotedInputs, open } = findings;
  const again = quotedInputs ? inputsInText(pieces).map(({ span }) => span) : [];
  const quoted = again.filter((span) => quotedInputs?.has(text.slice(...span)));
  if (voice !== 'message' || !inputs) return quoted;
  return quoted.concat(inputs.spansIn(pieces, (value) => !joinsOf(value) && !open.isOwn(value)));
}

/** Where a text quotes what was found. */
export function quotationsIn(text: string, voice: Voice, findings: Findings): Span[] {
  const { secrets, inputs } = findings;
  const pieces = piecesOf(text);
  const all = secrets?.spansIn(pieces) ?? [];
  if (voice === 'foreign') return inputs ? all.concat(inputs.spansIn(pieces, () => true)) : all;
  const given = inputs && voice !== 'public' ? inputsInOwn(text, pieces, voice, findings) : [];
  if (all.length + given.length === 0) return all;

  const isWritten = findings.open.writtenIn(text);
  const isPublic = voice === 'public' ? () => true : findings.open.publicIn(text);
  const isShown = (span: Span): boolean => findings.audience === 'client' || !looksSecret(text.slice(...span));
  return [
    ...(secrets?.spansIn(pieces, ({ source }) => !isGuess(source)) ?? []),
    ...all.filter((span) => !isWritten(span) && !(isPublic(span) && isShown(span))),
    ...given.filter((span) => !isWritten(span) && !isPublic(span)),
  ];
}

export function isHiddenNumber(value: number | bigint, voice: Voice, { secrets, inputs, audience }: Findings): boolean {
  // A short number is as likely to be a port, a status or a year.
  if (value < (voice === 'foreign' ? 1000 : 100_000)) return false;
  const isSecret = secrets?.has(
    `${value}`,
    (source) => !isGuess(source) || voice !== 'public' || audience !== 'client',
  );
  return !!isSecret || (voice === 'foreign' && value >= 1e6 && !!inputs?.has(`${value}`));
}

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
