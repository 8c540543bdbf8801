import { TABLE } from './table.generated.ts';

let names: ReadonlyMap<number, string> | undefined;

/** The name of each system code and each failing HRESULT, by its unsigned number. The table is read on first use. */
export function windowsNames(): ReadonlyMap<number, string> {
  names ??= new Map(
    TABLE.split('\n').flatMap((row) => {
      const [first, prefix, ...rests] = row.split(' ');
      return rests.map((rest, index): [number, string] => [Number(first) + index, `${prefix}${rest}`]);
    }),
  );
  return names;
}
