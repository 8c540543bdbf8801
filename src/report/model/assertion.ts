import { diffArrays } from 'diff/lib/diff/array.js';
import { read } from '../../fault/inspect.ts';
import { safeText } from '../text/safe.ts';
import type { Censor } from './censor.ts';
import { literal } from './literal.ts';
import type { DiffLine } from './report.ts';

const MAX_EDITS = 400;
const MAX_LINES = 100;
const AROUND = 3;

/** Undefined unless the two values should have been equal, and differ in what can be shown of them. */
export function diffOf(context: unknown, censor: Censor): DiffLine[] | undefined {
  const [expected, actual, operator] = ['expected', 'actual', 'operator'].map((key) => read(context, key));
  // `assert.ok(x)` is reported as `x == true`.
  const wantsEqual =
    operator === '==' ? expected !== true : typeof operator !== 'string' || /^(?!not)\w*equal$|^===$/i.test(operator);
  if (!wantsEqual || read(context, 'showDiff') === false) return undefined;

  const asText = typeof expected === 'string' && typeof actual === 'string' && (expected + actual).includes('\n');
  const [before = [], after = []] = [expected, actual].map((value) => {
    const json = censor.compared().value(value);
    // A carriage return is spelled out, since it may be the whole difference.
    if (asText)
      return censor
        .code(`${json}`)
        .split('\n')
        .map((line) => safeText(line));
    return literal(json, { room: 0, sorted: true }).split('\n');
  });
  const changes = diffArrays(before, after, { maxEditLength: MAX_EDITS }) ?? [
    { value: before.slice(0, MAX_LINES / 2), removed: true, added: false },
    { value: after, removed: false, added: true },
  ];
  if (!changes.some(({ added, removed }) => added || removed)) return undefined;

  const lines = changes.flatMap(({ value, added, removed }, index): DiffLine[] => {
    const all = value.map((text): DiffLine => ({ kind: added ? 'actual' : removed ? 'expected' : 'same', text }));
    const head = index === 0 ? 0 : AROUND;
    const tail = index === changes.length - 1 ? 0 : AROUND;
    const skipped = all.length - head - tail;
    if (added || removed || skipped <= 2) return all;
    return [...all.slice(0, head), { kind: 'gap', text: `${skipped} equal lines` }, ...all.slice(head + skipped)];
  });
  return lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES), { kind: 'gap', text: 'more differences' }] : lines;
}

/** An assertion's message without the diff that Node puts in it. */
export function withoutOwnDiff(message: string, context: unknown): string {
  const end = message.indexOf(read(context, 'generatedMessage') === true ? '\n' : '\n+ actual - expected');
  return end < 0 ? message : message.slice(0, end).replace(/:$/, '');
}

/** A diff as part of a message: only the lines that differ. */
export function inBrief(diff: readonly DiffLine[]): string {
  const [expected, actual] = diff;
  if (diff.length === 2 && expected?.kind === 'expected' && actual?.kind === 'actual')
    return `${actual.text} !== ${expected.text}`;
  const signs = { expected: '- ', actual: '+ ', gap: '... ' };
  const changed = diff.flatMap(({ kind, text }) => (kind === 'same' ? [] : signs[kind] + text.trim()));
  return ['(- expected, + actual)', ...changed].join('\n');
}
