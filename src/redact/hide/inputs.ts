import type { Findings, Voice } from '../find/findings.ts';
import { inputsInText } from '../find/in-text.ts';
import { joinsOf } from '../quotes/known-secrets.ts';
import type { Piece } from '../text/pieces.ts';
import type { Span } from '../text/spans.ts';

/** A client is told what the application or its framework chose to say of its request, but nothing of a statement's. */
function isTold(author: Voice, { audience, hasStandIn, inputs }: Findings): boolean {
  return audience === 'client' && (author === 'message' || hasStandIn) && !inputs?.areBound;
}

/** Where a text quotes an input. `hasFinds` is whether the rules found anything in the text itself. */
export function inputsIn(
  text: string,
  pieces: readonly Piece[],
  voice: Voice,
  findings: Findings,
  hasFinds: boolean,
): Span[] {
  const { inputs, audience } = findings;
  if (!inputs || (voice === 'public' && audience === 'client')) return [];
  // A text that repeats another is judged as that one is.
  const author = voice === 'foreign' ? voice : (inputs.repeatedBy(text) ?? voice);
  if (author === 'data' || author === 'public' || (voice !== 'foreign' && isTold(author, findings))) return [];

  const isForeign = author === 'foreign';
  const found = inputs.spansIn(pieces, (value) => isForeign || (!joinsOf(value) && !findings.open.isOwn(value)));
  // What `annotate` put in front of a foreign message is the application's.
  const ownEnd = found.length > 0 ? findings.open.annotationIn(text) : 0;
  const quoted = found.filter((span) => span[1] > ownEnd || !findings.open.isOwn(text.slice(...span)));
  const byRule = isForeign && (hasFinds || voice !== author) ? inputsInText(pieces).map(({ span }) => span) : [];
  const spans = quoted.concat(byRule);
  // A text that is all input is a value, which the application may well have too.
  const hasOwnWords = spans.length > 0 && spans.every(([start, end]) => end - start < text.length - 3);
  if (hasOwnWords && voice === author) inputs.addQuoting(text, isForeign);
  return spans;
}
