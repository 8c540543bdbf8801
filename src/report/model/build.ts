import { repeats } from '../../chain/full.ts';
import { type Link, links } from '../../chain/links.ts';
import { type Callee, startStackAt } from '../../fault/trace.ts';
import { membersOf } from '../../foreign/members.ts';
import { levelByTraits } from '../../log/level.ts';
import type { Draft } from '../../stack/frame.ts';
import type { ReportOptions } from '../options.ts';
import { Censor } from './censor.ts';
import { entryOf, readOnce } from './entry.ts';
import { type Trace, Tracer } from './frames.ts';
import { chainOf, type Report } from './report.ts';
import { markShared } from './shared.ts';

const MAX_LINKS = 100;
const MAX_FAULTS = 300;
const MAX_DEPTH = 5;

/**
 * A fault or any thrown value as the data that every layout is drawn from, for a renderer of your own.
 * It throws only on an option that is not valid.
 * @example
 * const { code, message, frames, cause } = toReport(thrown, { source: false });
 */
export function toReport(value: unknown, options?: ReportOptions): Report {
  // `list.map(toReport)` passes an index here.
  return buildReport(value, typeof options === 'object' && options ? options : {}, toReport, {
    stacks: true,
    diffs: true,
  });
}

/** What the layout will draw. */
interface Wanted {
  readonly stacks: boolean;
  readonly diffs: boolean;
}

/** `callee` is the function whose caller `caught: true` means. */
export function buildReport(value: unknown, options: ReportOptions, callee: Callee, wanted: Wanted): Report {
  const outermost = links(value);
  const censor = new Censor(options.redact !== false);
  const tracer = new Tracer(options, censor);
  const traces: { readonly trace: Trace; readonly depth: number }[] = [];
  const open: unknown[] = [];
  let room = MAX_FAULTS;

  function one(link: Link, depth: number): Draft<Report> {
    const { value, fault: original, local } = link;
    const { fault: safe, stack } = censor.link(link);
    const fault = readOnce(safe);
    // The members themselves are followed, unless the list is a secret.
    const members = membersOf(fault) && membersOf(readOnce(original));
    const entry = entryOf(levelByTraits(value, fault.traits), fault, !!members, wanted.diffs, censor);
    if (stack && wanted.stacks) {
      const trace = tracer.trace(stack, local, fault);
      traces.push({ trace, depth });
      entry.frames = trace.frames;
      if (trace.text) entry.stackText = trace.text;
      if (trace.appended.length > 0) entry.appended = trace.appended;
    }
    if (members) {
      const mayEnter = depth < MAX_DEPTH && !open.includes(value);
      open.push(value);
      entry.members = members.first.flatMap((member) =>
        mayEnter && room > 0 ? [chain(links(member), depth + 1)] : [],
      );
      entry.omittedMembers = members.count - entry.members.length;
      open.pop();
    }
    return entry;
  }

  function chain([first, ...causes]: [Link, ...Link[]], depth: number): Draft<Report> {
    // The root cause is the one that is never left out.
    const omitted = causes.splice(MAX_LINKS - 2, causes.length + 1 - MAX_LINKS).length;
    // A member pays for the links that were walked and not shown, or many could each walk one vast chain.
    room -= causes.length + 1 + (depth ? omitted : 0);
    const top = one(first, depth);
    let outer = top;
    let said = top.message;
    let traced = top;
    for (const [index, link] of causes.entries()) {
      const inner = one(link, depth);
      inner.isRepeat = repeats(said, inner.message);
      if (!inner.isRepeat) said = inner.message;
      if (index === causes.length - 1) outer.omittedCauses = omitted;
      if (inner.frames.length > 0) {
        markShared(traced.frames, inner.frames);
        traced = inner;
      }
      outer.cause = inner;
      outer = inner;
    }
    return top;
  }

  const report = chain(outermost, 0);
  const { caught } = options;
  if (caught && wanted.stacks && !chainOf(report).some(({ frames }) => frames.some(({ kind }) => kind === 'app'))) {
    const [link] = links(caught === true ? startStackAt(new Error(), callee) : caught);
    const { fault, stack = '' } = censor.link(link);
    const trace = tracer.trace(stack, link.local, readOnce(fault));
    traces.push({ trace, depth: 0 });
    report.caught = trace.frames.concat(trace.appended.flatMap(({ frames }) => frames));
  }
  for (const { trace } of traces.sort((a, b) => a.depth - b.depth)) {
    const excerpt = trace.excerpt();
    if (excerpt) return Object.assign(report, { excerpt });
  }
  return report;
}
