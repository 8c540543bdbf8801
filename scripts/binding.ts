// The core imports its reader and its policy by name. This binds those names, for the build and for tests that run `src/`.
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const FULL = { '#reader': 'src/foreign/reader.ts', '#policy': 'src/redact/policy.ts' };
const BASIC = { '#reader': 'src/thrown/basic-reader.ts', '#policy': 'src/secrets/basic-policy.ts' };

/** Ends the id of a module's second copy, which is bound to the basic reader and policy. */
export const MINI = '?mini';

const isName = (specifier: string): specifier is keyof typeof FULL => specifier in FULL;

/** What a module loads. An import of types alone loads nothing. */
function importsOf(file: string): string[] {
  const statements = readFileSync(file, 'utf8').matchAll(/^(?:import|export) (?!type )[^;(]* from '([#.][^']+)';/gm);
  return [...statements].map(([, specifier = '']) => (isName(specifier) ? specifier : join(dirname(file), specifier)));
}

/** Whether a module needs a reader or a policy, itself or through others. Any other is shared by the entry points. */
function isBound(file: string): boolean {
  const reached = new Set([file]);
  // A Set's iterator also visits what is added on the way.
  for (const each of reached) {
    if (isName(each)) return true;
    for (const imported of importsOf(each)) reached.add(imported);
  }
  return false;
}

export const binding = {
  name: 'binding',
  enforce: 'pre' as const,
  resolveId: {
    order: 'pre' as const,
    handler(specifier: string, importer = ''): string | undefined {
      const isForMini = importer.endsWith(MINI) || resolve(importer) === resolve('src/mini.ts');
      if (!isForMini) return isName(specifier) ? resolve(FULL[specifier]) : undefined;
      if (!isName(specifier) && !specifier.startsWith('.')) return undefined;
      const file = isName(specifier) ? resolve(BASIC[specifier]) : join(dirname(importer), specifier);
      return isBound(file) ? file + MINI : file;
    },
  },
  load(id: string): { code: string; moduleType: 'ts' } | undefined {
    return id.endsWith(MINI) ? { code: readFileSync(id.slice(0, -MINI.length), 'utf8'), moduleType: 'ts' } : undefined;
  },
};

/** The modules that `faultline/mini` shares with the other entry points. */
export function sharedWithMini(): Set<string> {
  const reached = new Set([resolve('src/mini.ts')]);
  for (const each of reached) {
    for (const imported of importsOf(each)) reached.add(isName(imported) ? resolve(BASIC[imported]) : imported);
  }
  return new Set([...reached].filter((file) => !isBound(file)));
}
