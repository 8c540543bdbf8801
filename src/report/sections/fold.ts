import type { ReportFrame } from '../model/report.ts';
import { counted } from './view.ts';

/** Frames that one line stands for. */
export interface Fold {
  readonly reason: 'shared' | 'foreign' | 'repeated';
  readonly frames: ReportFrame[];
}

const MAX_NAMED = 3;

/** Folds each run of frames that a reader would skip. Where no frame is the app's, the top one stays. */
export function folded(frames: readonly ReportFrame[]): (ReportFrame | Fold)[] {
  const hasApp = frames.some(({ kind }) => kind === 'app');
  const rows: (ReportFrame | Fold)[] = [];
  for (const [index, frame] of frames.entries()) {
    const reason = frame.isHighlighted || (index === 0 && !hasApp) ? undefined : reasonFor(frame, frames[index - 1]);
    const last = rows.at(-1);
    if (!reason) rows.push(frame);
    else if (last && 'reason' in last && last.reason === reason) last.frames.push(frame);
    else rows.push({ reason, frames: [frame] });
  }
  return rows;
}

function reasonFor(frame: ReportFrame, above: ReportFrame | undefined): Fold['reason'] | undefined {
  if (frame.isShared) return 'shared';
  if (frame.kind !== 'app') return 'foreign';
  const isSame = above?.line === frame.line && above?.column === frame.column && above?.file === frame.file;
  return isSame && above?.fn === frame.fn ? 'repeated' : undefined;
}

export function sayFold({ reason, frames }: Fold): string {
  if (reason === 'repeated') return `repeated ${counted(frames.length, 'more time')}`;
  const count = counted(frames.length, 'frame');
  if (reason === 'shared') return `${count} shared with the cause`;
  const owners = [
    ...new Set(frames.map((frame) => frame.package ?? (frame.kind === 'runtime' ? 'the runtime' : 'a package'))),
  ];
  const named =
    owners.length > MAX_NAMED + 1 ? [...owners.slice(0, MAX_NAMED), `${owners.length - MAX_NAMED} others`] : owners;
  const last = named.pop();
  return `${count} in ${named.length > 0 ? `${named.join(', ')} and ` : ''}${last}`;
}
