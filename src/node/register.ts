// This file runs at every start, for a crash that may never come. So the renderer is loaded only when one does.

import type { render } from '../report/index.ts';
import { handleCrashes } from './crash.ts';

/**
 * Loads the renderer before the crashed program can take another step. Where this file is an ES module, so is the
 * renderer: only that copy of the package knows which of the program's stacks may lead to source being read.
 */
function requireRenderer(): { render: typeof render } {
  const load = process.getBuiltinModule('node:module').createRequire(import.meta.url);
  const commonJs = load.resolve('faultline/report');
  const isModule = !import.meta.url.endsWith('.cjs') && process.features.require_module;
  return load(isModule ? commonJs.replace(/cjs$/, 'js') : commonJs);
}

function draw(thrown: unknown): string | Promise<string> {
  try {
    return requireRenderer().render(thrown);
  } catch {
    // In a bundled program there is no package to require, but the bundler has followed this import.
    return import('../report/index.ts').then((renderer) => renderer.render(thrown));
  }
}

handleCrashes({ draw });
