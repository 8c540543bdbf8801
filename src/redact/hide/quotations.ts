// Step two: hide. What each kind of text loses of what was found elsewhere:
//
//             declared secrets   guessed secrets   inputs
//   foreign   yes                yes               yes
//   message   yes                unless open       unless a template's, a plain word, or in the application's own context
//   data      yes                unless open       only where it repeats a text that loses one
//   public    yes                unless open       the same, and never for a client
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

/** `hasFinds` is whether the rules found anything in the text itself. */
function inputsIn(text: string, pieces: readonly Piece[], voice: Voice, findings: Findings, hasFinds: boolean): Span[] {
  const { inputs } = findings;
  const isForClient = findings.audience === 'client';
  if (!inputs || (voice === 'public' && isForClient)) return [];
  const author = voice === 'foreign' ? voice : (inputs.repeatedBy(text) ?? voice);
  // A client is told what the application or its framework chose to say of its request.
  const isTold =
    isForClient && voice !== 'foreign' && (author === 'message' || findings.hasStandIn) && !inputs.areBound;
  if (isTold || author === 'data' || author === 'public') return [];
  const spans = inputs.spansIn(
    pieces,
    (value) => author === 'foreign' || (!joinsOf(value) && !findings.open.isOwn(value)),
  );
  const all =
    author === 'foreign' && (voice !== author || hasFinds)
      ? spans.concat(inputsInText(pieces).map(({ span }) => span))
      : spans;
  // A text that is all input is a value, which the application may well have too.
  const hasOwnWords = all.length > 0 && all.every(([start, end]) => end - start < text.length - 3);
  if (hasOwnWords && voice === author) inputs.addQuoting(text, voice === 'foreign');
  return all;
}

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
  const isShown = (span: Span): boolean => findings.audience === 'client' || !looksSecret(text.slice(...span));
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
