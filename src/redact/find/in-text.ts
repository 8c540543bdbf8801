// Runs the rules over a text.
import { QUOTATION_CLUE, QUOTATIONS } from '../../foreign/inputs/in-texts.ts';
import { isNonValue } from '../../foreign/inputs/words.ts';
import { type Certainty, isAllowed } from '../keys/credential-names.ts';
import { ASSIGNMENT } from '../rules/assignments.ts';
import { rulesFor } from '../rules/index.ts';
import { apply, type Rule } from '../rules/rule.ts';
import { URL_RULES } from '../rules/urls.ts';
import { settings } from '../settings.ts';
import { type Decoded, shortened } from '../text/decodings.ts';
import { hasUrlParts, type Piece, piecesOf, positionLength } from '../text/pieces.ts';
import { rememberingFrames } from '../text/recent-frames.ts';
import { isInMarker, type Span, without } from '../text/spans.ts';

/** A part of a text that is to be hidden, and why. */
export interface Found {
  readonly span: Span;
  /** `always` is for what even a public key loses. */
  readonly reason: Certainty | 'input' | 'always';
}

const FOR_FRAMES: readonly Rule[] = /* @__PURE__ */ [ASSIGNMENT].concat(URL_RULES);

function run(rule: Rule, piece: Piece & Partial<Decoded>, found: Found[], reason?: Found['reason']): void {
  const { text, start, isFrames, origin = (index: number): number => index } = piece;
  apply(rule, text, ({ spans, certainty = 'certain' }) => {
    for (const [from, end] of spans) {
      const to = isFrames ? end - positionLength(text.slice(from, end)) : end;
      if (to <= from || isInMarker(text, from, to)) continue;
      if (reason === 'input' && isNonValue(text.slice(from, to))) continue;
      found.push({ span: [start + origin(from), start + origin(to)], reason: reason ?? rule.reason ?? certainty });
    }
  });
}

/** The credentials in a text, by name and by shape, and what the application's own patterns match. */
export function credentialsInText(text: string, pieces: readonly Piece[] = piecesOf(text)): Found[] {
  const found: Found[] = [];
  for (const piece of pieces) {
    if (piece.isFrames && !hasUrlParts(piece.text)) continue;
    const rules = piece.isFrames ? FOR_FRAMES : rulesFor(piece.text);
    const short = rules.length > 0 && shortened(piece.text);
    for (const rule of rules) {
      run(rule, piece, found);
      if (short) run(rule, { ...piece, ...short }, found);
    }
  }
  for (const span of matchesOfOwnPatterns(text)) found.push({ span, reason: 'own' });
  return found;
}

export function matchesOfOwnPatterns(text: string): Span[] {
  const spans: Span[] = [];
  for (const pattern of settings().patterns) {
    for (const { 0: match, index } of text.matchAll(pattern)) {
      if (match && !isInMarker(text, index, index + match.length)) spans.push([index, index + match.length]);
    }
  }
  return spans;
}

/** What another library's text quotes of its input, after what is `found` already. */
export function inputsInText(pieces: readonly Piece[], found: Found[] = []): Found[] {
  for (const piece of pieces) {
    if (!piece.isFrames && QUOTATION_CLUE.test(piece.text))
      for (const rule of QUOTATIONS) if (!rule.fields?.some(isAllowed)) run(rule, piece, found, 'input');
  }
  return found;
}

const arePlainFrames = /* @__PURE__ */ rememberingFrames(
  (text) => !hasUrlParts(text) && piecesOf(text).every(({ isFrames }) => isFrames),
);

/** All that the rules find in a text. Those for inputs apply only to another library's. */
export function foundIn(text: string, isForeign: boolean): readonly Found[] {
  if (text.startsWith('\n    at ') && settings().patterns.length === 0 && arePlainFrames(text)) return [];
  const pieces = piecesOf(text);
  const found = credentialsInText(text, pieces);
  return isForeign ? inputsInText(pieces, found) : found;
}

/** A text that belongs to no fault, without the credentials that can be known from it alone. */
export function scrub(text: string): string {
  return without(
    text,
    credentialsInText(text).map(({ span }) => span),
  );
}
