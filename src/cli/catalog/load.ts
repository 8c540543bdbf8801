import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createJiti } from 'jiti';
import { err, ok, type Result } from 'neverthrow';
import type { AnyDefinition } from '../../fault/definition.ts';
import type { AnyFault } from '../../fault/fault.ts';
import { safely } from '../../fault/inspect.ts';
import { MODULE_MISSING, MODULE_UNLOADABLE, NO_DEFINITIONS } from '../faults.ts';
import { divertStdout } from '../output.ts';
import { findDefinitions } from './find.ts';

export interface Catalog {
  /** Sorted by code. One that is exported from several places is here once. */
  readonly definitions: readonly AnyDefinition[];
  /** A sentence for each code that has more than one definition. */
  readonly clashes: readonly string[];
}

// No cache, so that the command writes nothing that it was not asked to.
const OPTIONS = { fsCache: false, jsx: true };

/** An order that is the same in every locale. */
export function byText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** A path, with or without its ending, or else a package as the working directory sees it. */
export function locate(module: string): string | undefined {
  const jiti = createJiti(resolve('package.json'), OPTIONS);
  const [path] = [resolve(module), module].flatMap((id) => safely(() => fileURLToPath(jiti.esmResolve(id))) ?? []);
  return path && existsSync(path) ? path : undefined;
}

async function loadOne(module: string): Promise<Result<Map<AnyDefinition, string>, AnyFault>> {
  const path = locate(module);
  if (!path) return err(MODULE_MISSING({ module }));
  try {
    // A tsconfig.json that cannot be read only matters to a module that uses its aliases.
    const jiti = safely(() => createJiti(path, { ...OPTIONS, tsconfigPaths: true })) ?? createJiti(path, OPTIONS);
    const found = findDefinitions(await jiti.import(path));
    return found.size ? ok(found) : err(NO_DEFINITIONS({ module }));
  } catch (cause) {
    return err(MODULE_UNLOADABLE({ module }, { cause }));
  }
}

/** Imports the modules, which runs them, and gathers their definitions. */
export async function loadCatalog(modules: readonly string[]): Promise<Result<Catalog, AnyFault>> {
  divertStdout();
  const places = new Map<AnyDefinition, string>();
  for (const module of modules) {
    const found = await loadOne(module);
    if (found.isErr()) return err(found.error);
    for (const [definition, path] of found.value) {
      if (!places.has(definition)) places.set(definition, `${path} in ${module}`);
    }
  }
  const byCode = new Map<string, string[]>();
  for (const [{ code }, place] of places) {
    if (!byCode.has(code)) byCode.set(code, []);
    byCode.get(code)?.push(place);
  }
  const clashes = [...byCode]
    .filter(([, all]) => all.length > 1)
    .map(([code, all]) => `${code} is defined ${all.length > 2 ? `${all.length} times` : 'twice'}: ${all.join(', ')}`);
  return ok({ definitions: [...places.keys()].sort((a, b) => byText(a.code, b.code)), clashes });
}
