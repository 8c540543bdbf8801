/**
 * Items as an English list. It needs no `Intl`, which some runtimes lack.
 * @example
 * formatList(['a', 'b', 'c'], 'or'); // 'a, b, or c'
 */
export function formatList(items: Iterable<string | number> & object, conjunction: 'and' | 'or' = 'and'): string {
  const all = [...items];
  return all.length < 3 ? all.join(` ${conjunction} `) : `${all.slice(0, -1).join(', ')}, ${conjunction} ${all.at(-1)}`;
}
