import { createReadStream } from 'node:fs';
import { err, ok, type Result } from 'neverthrow';
import { FILE_NOT_FOUND, FILE_UNLOADABLE } from '../../codes/files.ts';
import type { AnyFault } from '../../fault/fault.ts';
import { describe } from '../../foreign/describe.ts';
import type { Arguments } from '../arguments.ts';
import { print } from '../output.ts';
import { asUtf8 } from './encoding.ts';
import { prettyLine } from './entry.ts';
import { NEWLINE, rewriteLines } from './lines.ts';

export async function pretty({ operands }: Arguments): Promise<Result<number, AnyFault>> {
  let isMidLine = false;
  for (const path of operands.length ? operands : ['-']) {
    // The last line of one file must not run into the first of the next.
    let lead = isMidLine ? '\n' : '';
    try {
      const input = path === '-' ? process.stdin : createReadStream(path);
      for await (const output of rewriteLines(asUtf8(input), prettyLine)) {
        const isOpen = await print(lead ? Buffer.concat([Buffer.from(lead), output]) : output);
        if (!isOpen.unwrapOr(false)) return isOpen.map(() => 0);
        lead = '';
        isMidLine = output.at(-1) !== NEWLINE;
      }
    } catch (thrown) {
      const { code, message } = describe(thrown);
      return err(code === 'ENOENT' ? FILE_NOT_FOUND({ path }) : FILE_UNLOADABLE({ path, reason: message }));
    }
  }
  return ok(0);
}
