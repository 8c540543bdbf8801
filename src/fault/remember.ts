const MOST_NAMES = 2000;
const LONGEST_NAME = 48;

/** A question about a key, a code or a class's name, which a program asks of the same few again and again. */
/* @__NO_SIDE_EFFECTS__ */
export function remembering<Answer>(ask: (name: string) => Answer): (name: string) => Answer {
  const answers = new Map<string, { readonly answer: Answer }>();
  return (name) => {
    const known = answers.get(name);
    if (known) return known.answer;
    const answer = ask(name);
    // Once it is full it stays so: keys that are data, such as ids, would only push each other out.
    if (answers.size < MOST_NAMES && name.length <= LONGEST_NAME && !/\d\d|@/.test(name)) answers.set(name, { answer });
    return answer;
  };
}
