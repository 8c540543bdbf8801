import type { Draft } from '../../stack/frame.ts';
import type { ReportFrame } from './report.ts';

// Keeps the work linear where many frames have one position, as those without any do.
const MAX_ALIKE = 16;

/** Marks the frames that a cause's stack has too. The top one stays: it is where this error was made. */
export function markShared(frames: readonly Draft<ReportFrame>[], ofCause: readonly ReportFrame[]): void {
  const byPosition = new Map<number, ReportFrame[]>();
  for (const frame of ofCause) {
    const alike = byPosition.get(positionOf(frame));
    if (!alike) byPosition.set(positionOf(frame), [frame]);
    else if (alike.length < MAX_ALIKE) alike.push(frame);
  }
  for (const frame of frames.slice(1)) {
    frame.isShared = !!byPosition
      .get(positionOf(frame))
      ?.some(({ file, fn }) => file === frame.file && fn === frame.fn);
  }
}

function positionOf({ line = 0, column = 0 }: ReportFrame): number {
  return column * 100_003 + line;
}
