import type { Draft } from '../frame.ts';
import { emptyFrame, isRooted, markBeforeRoot, readEvalPosition, readLocation, readName } from './parts.ts';

const URL_START = /^[a-z][\w+.-]{0,31}:\/\//i;
const TOP_LEVEL = /^(?:eval|global|module) code$/;
const BARE_NAME = /^(?:(?:get|set|bound) )?#?[\p{L}_$][\p{L}\p{N}_$]*$/u;
const EVAL_CALL = / line (\d{1,15}) > /;
// SpiderMonkey puts what resumed the call in front of the name: `async*load`, `setTimeout handler*start`.
const ASYNC_CAUSE = /^(?:async|\w{1,40} (?:callback|handler)|[A-Z]\w{0,40}(?:\.\w{1,40}|Callback|NonNull))\*/;

/** Reads `name@location` or a bare location, as SpiderMonkey and JavaScriptCore write them. */
export function readGecko(raw: string): Draft | undefined {
  const text = raw.trim();
  const frame = emptyFrame(raw);
  if (text === '[native code]') return frame;
  if (TOP_LEVEL.test(text)) return { ...frame, fn: text };

  const at = separatorOf(text);
  const location = text.slice(at + 1);
  if (!readPlace(frame, location)) return undefined;
  // Without a column, `user@host:22` and `host:8080` would pass for frames.
  const isPlausible = isRooted(location, 0) || frame.column !== undefined || frame.evalPosition !== undefined;
  if (at < 0) {
    const isProse = !isRooted(text, 0) && text.includes(' ');
    return frame.line !== undefined && isPlausible && !isProse ? frame : undefined;
  }
  if (frame.line !== undefined && !isPlausible && !location.startsWith('self-hosted:')) return undefined;

  const cause = ASYNC_CAUSE.exec(text)?.[0] ?? '';
  frame.isAsync = cause !== '';
  readName(frame, text.slice(cause.length, at));
  return frame;
}

/** Reads a line that is only a name, as JavaScriptCore writes a function whose code has no URL. */
export function readBareName(raw: string): Draft | undefined {
  return BARE_NAME.test(raw) && !/(?:Error|Exception)$/.test(raw) ? { ...emptyFrame(raw), fn: raw } : undefined;
}

function separatorOf(text: string): number {
  if (URL_START.test(text)) return -1;
  const rooted = markBeforeRoot(text, '@');
  if (rooted >= 0) return rooted;
  return isRooted(text, 0) ? -1 : text.indexOf('@');
}

function readPlace(frame: Draft, location: string): boolean {
  const call = EVAL_CALL.exec(location);
  if (!call) return readLocation(frame, location);
  frame.file = location.slice(0, call.index);
  frame.line = Number(call[1]);
  readEvalPosition(frame, location);
  return true;
}
