// What declaring an error, catching a throw, matching and asserting add to a bundle.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const faultline = (entry) => `
  import { attempt, defineFault, err, guard, match, ok } from '${entry}';
  const BAD = defineFault('BAD', 'Cannot read {text}');
  export function read(text) {
    guard(text, () => BAD({ text }));
    const parsed = attempt(() => JSON.parse(text), () => BAD({ text }));
    return match(parsed.andThen((value) => (value ? ok(value) : err(BAD({ text })))), { ok: String, BAD: () => '' });
  }`;

const PROGRAMS = {
  faultline: faultline('../dist/index.js'),
  'faultline/mini': faultline('../dist/mini.js'),
  'neverthrow alone': `export { err, fromThrowable, ok } from 'neverthrow';`,
  'better-result': `
    import { matchError, Result, TaggedError } from 'better-result';
    class Bad extends TaggedError('Bad') {}
    export function read(text) {
      if (!text) throw new Bad({ text });
      return Result.try({ try: () => JSON.parse(text), catch: () => new Bad({ text }) })
        .andThen((value) => (value ? Result.ok(value) : Result.err(new Bad({ text }))))
        .match({ ok: String, err: (error) => matchError(error, { Bad: () => '' }) });
    }`,
  Effect: `
    import * as Data from 'effect/Data';
    import * as Effect from 'effect/Effect';
    class Bad extends Data.TaggedError('Bad') {}
    export function read(text) {
      if (!text) throw new Bad({ text });
      return Effect.try({ try: () => JSON.parse(text), catch: () => new Bad({ text }) }).pipe(
        Effect.flatMap((value) => (value ? Effect.succeed(String(value)) : Effect.fail(new Bad({ text })))),
        Effect.catchTags({ Bad: () => Effect.succeed('') }),
        Effect.runSync,
      );
    }`,
};

console.log('\nthe same small program, minified and gzipped, with all that it imports');
for (const [name, contents] of Object.entries(PROGRAMS)) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) };
  const [bundle] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
  const { read } = await import(`data:text/javascript,${encodeURIComponent(bundle.text)}`);
  if (read && (read('7') !== '7' || read('{') !== '')) throw new Error(`The program for ${name} does not work`);
  console.log(`  ${name.padEnd(20)}${(gzipSync(bundle.contents, { level: 9 }).length / 1000).toFixed(1)} kB`);
}
