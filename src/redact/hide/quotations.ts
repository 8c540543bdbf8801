// Step two: hide. What each kind of text loses of what was found elsewhere:
//
//             declared secrets   guessed secrets   inputs
//   foreign   yes                yes               yes
//   message   yes                unless open       unless a template's, a plain word, or in the application's own context
//   data      yes                unless open       only where it repeats a text that loses one
//   public    yes                unless open       the same, and never for a client
//
// The words of a template are open. For a client, so is the value of a public key. Elsewhere that is open only if it is
// the very word that was guessed to be secret, and does not look like a credential.

import type { Findings, Voice } from '../find/findings.ts';
import { isGuess } from '../quotes/known-secrets.ts';
import { looksSecret } from '../rules/word-kinds.ts';
import { piecesOf } from '../text/pieces.ts';
import type { Span } from '../text/spans.ts';
import { inputsIn } from './inputs.ts';

/** Where a text quotes what was found. Ask for foreign texts first, then for messages, since the others may repeat those. */
export function quotationsIn(text: string, voice: Voice, findings: Findings, hasFinds: boolean): Span[] {
  const { secrets } = findings;
  const pieces = piecesOf(text);
  const all = secrets?.spansIn(pieces) ?? [];
  const given = inputsIn(text, pieces, voice, findings, hasFinds);
  if (voice === 'foreign') return all.concat(given);
  if (all.length + given.length === 0) return all;

  const isWritten = findings.open.writtenIn(text);
  const isPublic = voice === 'public' ? () => true : findings.open.publicIn(text);
  const isShown = (span: Span): boolean =>
    findings.audience === 'client' ||
    (findings.open.isPublic(text.slice(...span)) && !looksSecret(text.slice(...span)));
  return [
    ...(secrets?.spansIn(pieces, ({ source }) => !isGuess(source)) ?? []),
    ...all.filter((span) => !isWritten(span) && !(isPublic(span) && isShown(span))),
    ...given.filter((span) => !isWritten(span) && !(findings.audience === 'client' && isPublic(span))),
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
