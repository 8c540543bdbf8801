const MOST_RECENT = 200;
const LONGEST = 8192;

/** A question about the frames of a stack. A program fails in the same few places, so the last answers are kept. */
/* @__NO_SIDE_EFFECTS__ */
export function rememberingFrames<Answer>(ask: (frames: string) => Answer): (frames: string) => Answer {
  // By their length, since to hash a text would take far longer than to compare it.
  const recent = new Map<number, readonly [frames: string, answer: Answer]>();
  return (frames) => {
    const known = recent.get(frames.length);
    if (known?.[0] === frames) return known[1];
    const answer = ask(frames);
    if (recent.size >= MOST_RECENT) recent.clear();
    // A slice would keep the whole stack alive, and the secrets in its message. Joining makes a copy.
    if (frames.length <= LONGEST) recent.set(frames.length, [frames.split('\n').join('\n'), answer]);
    return answer;
  };
}
