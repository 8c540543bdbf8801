/** The arguments in `NODE_OPTIONS`. Node splits it at spaces outside double quotes, inside which `\` escapes. */
function splitOptions(text: string): string[] {
  const words = text.match(/(?:"(?:\\.|[^"\\])*"|[^ "])+/gs) ?? [];
  return words.map((word) => word.replace(/"((?:\\.|[^"\\])*)"/gs, (_, quoted) => quoted.replace(/\\(.)/gs, '$1')));
}

/** Whether `--unhandled-rejections` lets a rejection end the process. The last one given counts. */
export function rejectionsAreFatal(): boolean {
  const args = [...splitOptions(process.env.NODE_OPTIONS ?? ''), ...process.execArgv];
  let mode: string | undefined = 'throw';
  for (const [index, arg] of args.entries()) {
    const flag = /^--unhandled[-_]rejections(?:=(.*))?$/.exec(arg);
    if (flag) mode = flag[1] ?? args[index + 1];
  }
  return mode === 'throw' || mode === 'strict';
}
