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

/** Compiles files as a user's project would, and returns a function that gives one file's errors as text. */
export function compile(files, options = {}) {
  const program = ts.createProgram(files, { ...STRICT, ...options });
  const emitted = program.emit().diagnostics;
  return (file) => {
    const source = program.getSourceFile(file);
    const errors = [...ts.getPreEmitDiagnostics(program, source), ...emitted.filter((error) => error.file === source)];
    return errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  };
}
