import { safely } from '../fault/inspect.ts';
import type { RenderOptions } from './options.ts';
import type { ColorDepth } from './theme/colors.ts';

/** What the place that a report goes to can show. */
export interface Terminal {
  readonly depth: ColorDepth;
  readonly ascii: boolean;
  readonly width: number;
}

type Stream = RenderOptions['stream'];

const MIN_WIDTH = 20;
const MAX_DEFAULT_WIDTH = 120;

/** The options, with what they leave open taken from the stream and the environment. */
export function terminalFor({ color, ascii, width, stream = safely(() => process.stderr) }: RenderOptions): Terminal {
  if (width !== undefined && !(width > 0)) throw new RangeError(`width is ${width}. Give a number of columns.`);
  const columns = stream?.isTTY ? Math.min(stream.columns || 80, MAX_DEFAULT_WIDTH) : Infinity;
  return {
    depth: color === undefined ? depthOf(stream) : color ? 3 : 0,
    ascii: ascii ?? needsAscii(),
    width: Math.max(Math.floor(width ?? columns), MIN_WIDTH),
  };
}

function env(name: string): string | undefined {
  // There may be no `process`, and Deno may refuse.
  return safely(() => process.env[name]);
}

/** As in Node itself, `FORCE_COLOR` wins over `NO_COLOR`. */
function depthOf(stream: Stream): ColorDepth {
  const forced = env('FORCE_COLOR');
  if (forced !== undefined) return forced === '3' ? 3 : forced === '2' ? 2 : /^(1|true|)$/.test(forced) ? 1 : 0;
  if (!stream?.isTTY || env('NO_COLOR') || env('TERM') === 'dumb') return 0;
  const bits = stream.getColorDepth?.() ?? 4;
  return bits >= 24 ? 3 : bits >= 8 ? 2 : bits >= 4 ? 1 : 0;
}

function needsAscii(): boolean {
  const term = env('TERM');
  const locale = env('LC_ALL') || env('LC_CTYPE') || env('LANG');
  return term === 'linux' || term === 'dumb' || (!!locale && !/utf-?8/i.test(locale));
}
