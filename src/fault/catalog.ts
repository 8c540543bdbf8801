import { define, type Written } from './define.ts';
import type { AnyDefinition, Catalog, Expected, Spec } from './definition.ts';
import { read } from './inspect.ts';
import { misuse } from './misuse.ts';
import type { Checked, Defined, Hint, Shared, Simplify } from './spec.ts';

/** What every entry of a catalog inherits. */
export interface CatalogOptions extends Omit<Spec, 'message' | 'catches'> {
  /** Put in front of each key, as it is, to make the code. */
  readonly prefix?: string;
  /** A catalog whose entries this one takes over unchanged. */
  readonly extends?: Catalog;
}

type Prefix<Options> = Options extends { prefix: infer Text extends string } ? Text : '';
type Base<Options> = Options extends { extends: infer Entries } ? Entries : {};
type Faulty<Entries, Options> = {
  [Key in keyof Entries & string]: `${Key}: ${Checked<Entries[Key], Shared<Options>, never>}`;
}[keyof Entries & string];
// The rest of a definition's `spec` may be shared, though its type says that it might have `catches`.
type Tolerated<Options> = Options extends { catches: unknown } ? never : 'catches';
type NoStrangers<Options> = { [Key in Exclude<keyof Options, keyof CatalogOptions | Tolerated<Options>>]: never };

/**
 * Declares a family of codes. Returns a frozen object of definitions with the same keys.
 * @example
 * const billing = defineCatalog({ DECLINED: 'Card declined', EXPIRED: 'Card expired' }, { prefix: 'BILLING_', status: 402 });
 * billing.DECLINED().code; // 'BILLING_DECLINED'
 */
export function defineCatalog<const Entries, Contexts, const Options extends CatalogOptions = {}>(
  entries: [Faulty<Entries, Options>] extends [never]
    ? Entries & { [Key in keyof Contexts]: Hint<Contexts[Key]> }
    : Faulty<Entries, Options>,
  options?: Options & NoStrangers<Options>,
): Simplify<
  Base<Options> & {
    readonly [Key in keyof Entries]: Defined<
      `${Prefix<Options>}${Key & (string | number)}`,
      Entries[Key],
      Shared<Options>
    >;
  }
>;
/* @__NO_SIDE_EFFECTS__ */
export function defineCatalog(entries: Record<string, Written> | string, options: CatalogOptions = {}): unknown {
  if (typeof entries !== 'object' || !entries || Array.isArray(entries)) {
    throw misuse('defineCatalog', 'an object of specs', entries, "defineCatalog({ DECLINED: 'Card declined' })");
  }
  if (typeof options !== 'object' || !options) {
    throw misuse('defineCatalog', 'an object of options', options, "defineCatalog(specs, { prefix: 'PAY_' })");
  }
  const { prefix = '', extends: base = {}, ...shared } = options;
  if ('catches' in shared) throw TypeError('defineCatalog: catches cannot be shared; give it to one entry');
  const codes = new Set(Object.values(base).map(({ code }) => code));
  const added = Object.entries(entries).map(([key, spec]): [string, AnyDefinition] => {
    const code = prefix + key;
    if (Object.hasOwn(base, key) || codes.has(code) || read(spec, 'code')) {
      throw TypeError(`defineCatalog ${code}: already defined. Rename it, or take it over with { extends: catalog }`);
    }
    return [key, define('defineCatalog', code, spec, shared)];
  });
  return Object.freeze({ ...base, ...Object.fromEntries(added) });
}

/** The definitions in a definition, a catalog or an array of either. */
export function definitionsIn(expected: Expected): AnyDefinition[] {
  if (typeof expected === 'function') return [expected];
  // A loop, since this runs for every failure and `flatMap` is several times slower.
  const definitions: AnyDefinition[] = [];
  const items: readonly Expected[] = Array.isArray(expected) ? expected : Object.values(expected ?? {});
  for (const item of items) definitions.push(...definitionsIn(item));
  return definitions;
}
