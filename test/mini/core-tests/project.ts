// The project that runs the core's tests a second time, against `faultline/mini`.
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const testsIn = (folder: string, names = /./) =>
  readdirSync(new URL(`../../${folder}`, import.meta.url))
    .filter((name) => name.endsWith('.test.ts') && names.test(name))
    .map((name) => `test/${folder}/${name}`);

export const CORE_TESTS = [
  ...['fault', 'bridge', 'chain', 'result', 'i18n'].flatMap((folder) => testsIn(folder)),
  ...testsIn('http', /^(from-|field-errors|multiple|public-result)/),
  ...testsIn('wire', /^(deserialize|ok-value|round-trip)/),
];

const BUILT = { faultline: 'dist/index.js', 'faultline/http': 'dist/http.js', 'faultline/i18n': 'dist/i18n.js' };
const PREFIX = '\0with-mini:';

const namesIn = async (file: string) => Object.keys(await import(pathToFileURL(file).href));

/** Has each of those entry points give mini's export wherever mini has one of the same name. */
export const withMini = {
  name: 'with-mini',
  enforce: 'pre' as const,
  resolveId: (specifier: string) => (Object.hasOwn(BUILT, specifier) ? PREFIX + specifier : undefined),
  async load(id: string) {
    if (!id.startsWith(PREFIX)) return undefined;
    const [full, mini] = [resolve(BUILT[id.slice(PREFIX.length)]), resolve('dist/mini.js')];
    const inMini = await namesIn(mini);
    const from = (name: string) => JSON.stringify(inMini.includes(name) ? mini : full);
    return (await namesIn(full)).map((name) => `export { ${name} } from ${from(name)};`).join('\n');
  },
};
