// Where a type or a function comes from. A package is known by the name in its package.json, so an alias, a second
// copy or a store such as pnpm's makes no difference, and a look-alike never passes.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type ts from 'typescript';
import { read, safely } from '../../fault/inspect.ts';

const packages = new Map<string, string | undefined>();

function packageAt(folder: string): string | undefined {
  if (!packages.has(folder)) {
    const name = safely(() => read(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')), 'name'));
    const parent = dirname(folder);
    packages.set(folder, typeof name === 'string' ? name : parent === folder ? undefined : packageAt(parent));
  }
  return packages.get(folder);
}

export function packageOf(declaration: ts.Node): string | undefined {
  return packageAt(dirname(declaration.getSourceFile().fileName));
}

/** The name that a node declares, without the number that a bundler adds when names clash. */
export function declaredName(declaration: ts.Node): string | undefined {
  const name = read(read(declaration, 'name'), 'escapedText');
  return typeof name === 'string' ? name.replace(/\$\d+$/, '') : undefined;
}

/** The name of the class or interface in package `from` that gives a type one of its members. */
export function ownerOf(type: ts.Type, member: string, from: string): string | undefined {
  const declaration = type.getProperty(member)?.declarations?.find((each) => packageOf(each) === from);
  return declaration && declaredName(declaration.parent);
}
