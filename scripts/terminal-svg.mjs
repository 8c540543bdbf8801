const CELL = 8.4;
const ROW = 19;
const EDGE = 20;

const DARK = {
  paper: '#14171c',
  ink: '#e3e6ea',
  31: '#ff6b6b',
  32: '#6fd08c',
  33: '#e5c07b',
  34: '#6cb0ff',
  35: '#d58cf0',
  36: '#5ccfe6',
  90: '#8a919c',
};
const LIGHT = {
  paper: '#ffffff',
  ink: '#1f2328',
  31: '#c91b00',
  32: '#157a30',
  33: '#9a6700',
  34: '#0550ae',
  35: '#8f2fb5',
  36: '#0e7490',
  90: '#6a737d',
};
const STYLES = {
  1: 'font-weight="bold"',
  2: 'opacity=".62"',
  3: 'font-style="italic"',
  4: 'text-decoration="underline"',
};

/** A terminal's picture of text whose characters are one column wide. Each run has its place, whatever the font. */
export function toSvg(output, columns, light = false) {
  const palette = light ? LIGHT : DARK;
  const lines = output.trimEnd().split('\n');
  const runs = lines.flatMap((line, row) => {
    let column = 0;
    return `0m${line}`.split('\x1b[').flatMap((piece) => {
      const end = piece.indexOf('m');
      const codes = piece.slice(0, end).split(';');
      const text = piece.slice(end + 1);
      const x = EDGE + (column + text.search(/\S/)) * CELL;
      column += text.length;
      const words = text.trim();
      if (!words) return [];
      const look = codes.map((code) => STYLES[code] ?? (palette[code] && `fill="${palette[code]}"`)).filter(Boolean);
      const place = [
        `x="${x.toFixed(1)}"`,
        `y="${EDGE + 14 + row * ROW}"`,
        `textLength="${(words.length * CELL).toFixed(1)}"`,
      ];
      return `<text ${[...place, ...look].join(' ')} xml:space="preserve">${words.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>`;
    });
  });
  const size = `width="${Math.ceil(columns * CELL + EDGE * 2)}" height="${lines.length * ROW + EDGE * 2}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} fill="${palette.ink}" font-size="14" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace">
<title>An error report in a terminal</title>
<rect ${size} rx="8" fill="${palette.paper}"/>
${runs.join('\n')}
</svg>
`;
}
