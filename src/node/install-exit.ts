// A reader that has stopped must not keep a crashed process alive for ever.
const PATIENCE_MS = 30_000;

/** Has the process end with this code, however it ends. A program that runs on for a while must not report success. */
export function keepExitCode(code: number): void {
  const setCode = (): void => {
    process.exitCode = code;
  };
  setCode();
  process.once('exit', setCode);
}

/** Exits once all that was written to stdout and stderr has left the process. `process.exit` alone cuts a pipe off. */
export function exitWhenFlushed(code: number): void {
  const exit = (): never => process.exit(code);
  keepExitCode(code);
  setTimeout(exit, PATIENCE_MS);
  void Promise.all([flushed(process.stdout), flushed(process.stderr)]).then(exit);
}

function flushed(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => {
    // A closed pipe is reported as an event, which would be one more uncaught exception.
    stream.on('error', resolve).on('finish', resolve);
    while (stream.writableCorked) stream.uncork();
    if (!stream.writableLength) resolve(undefined);
    else if (!stream.writableEnded) stream.write('', resolve);
  });
}
