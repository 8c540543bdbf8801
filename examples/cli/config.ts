import { readFileSync } from 'node:fs';
import { attempt, defineFault, type FaultOf, type Result, shape, type UNEXPECTED } from 'faultline';
import { INVALID_JSON } from 'faultline/codes';
import { EACCES, ENOENT } from 'faultline/codes/system';

export const CONFIG_MISSING = defineFault('CONFIG_MISSING', {
  message: 'There is no configuration at {path}',
  context: shape<{ path: string }>(),
  title: 'The configuration is missing',
  explain: 'The shop reads its **port** and its **database** from a JSON file, and cannot start without them.',
  hint: 'Create the file, or name another one with `--config <path>`.',
  exitCode: 78,
});

type ConfigFault = FaultOf<[typeof CONFIG_MISSING, typeof EACCES, typeof INVALID_JSON, typeof UNEXPECTED]>;

// `TextDecoder` drops the byte-order mark that some editors write, and that `JSON.parse` would refuse.
export function readConfig(path: string): Result<unknown, ConfigFault> {
  return attempt(() => new TextDecoder().decode(readFileSync(path)), [ENOENT, EACCES])
    .mapErr((fault) => (fault.code === 'ENOENT' ? CONFIG_MISSING({ path }, { cause: fault }) : fault))
    .andThen((text) =>
      attempt(
        () => JSON.parse(text),
        (cause) => INVALID_JSON({}, { cause }),
      ),
    );
}
