import ts from 'typescript';

export const STRICT = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.esnext.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
  types: ['node'],
  esModuleInterop: true,
  skipLibCheck: true,
};

// Parsing the standard library and Node's types takes longer than checking a test's few files, so it is done once.
const parsed = new Map();

function hostFor(options) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = (name, how, ...rest) => {
    if (!/node_modules\/(typescript\/lib|@types\/node|undici-types)\//.test(name))
      return getSourceFile(name, how, ...rest);
    const key = `${name} ${how.languageVersion} ${how.impliedNodeFormat}`;
    if (!parsed.has(key)) parsed.set(key, getSourceFile(name, how, ...rest));
    return parsed.get(key);
  };
  return host;
}

// This error names what is missing only in the note that follows it.
const TOO_FEW_ARGUMENTS = 2554;

/** Compiles files as a user's project would, and returns a function that gives one file's errors as text. */
export function compile(files, options = {}) {
  const settings = { ...STRICT, ...options };
  const program = ts.createProgram(files, settings, hostFor(settings));
  const emitted = program.emit().diagnostics;
  return (file) => {
    const source = program.getSourceFile(file);
    const errors = [...ts.getPreEmitDiagnostics(program, source), ...emitted.filter((error) => error.file === source)];
    return errors.map((error) =>
      [error, ...(error.code === TOO_FEW_ARGUMENTS ? (error.relatedInformation ?? []) : [])]
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
        .join('\n'),
    );
  };
}
