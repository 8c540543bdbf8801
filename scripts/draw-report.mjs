// Draws docs/report.svg from what `render` really prints. Build first, then: node scripts/draw-report.mjs
// To try another look: node scripts/draw-report.mjs out.svg --light --width 60 --layout explain
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { toSvg } from './terminal-svg.mjs';

const PROJECT = {
  'faults.js': `import { defineFault } from 'faultline';

export const IMPORT_FAILED = defineFault('IMPORT_FAILED', {
  message: 'Could not import batch {batch}',
  explain: 'Each batch is **one file** in the \`inbox\` folder. It may still be uploading, or may have been moved.',
  hint: 'Wait for the export to finish, then run \`shop import --resume\`.',
  docs: 'https://shop.example/errors/import-failed',
  trace: true,
});
`,
  'orders.js': `import { readFileSync } from 'node:fs';
import { err, ok } from 'faultline';
import { IMPORT_FAILED } from './faults.js';

function readOrders(batch) {
  return JSON.parse(readFileSync(\`inbox/orders-\${batch}.json\`, 'utf8'));
}

export function importBatch(batch, account) {
  try {
    return ok(readOrders(batch));
  } catch (cause) {
    return err(IMPORT_FAILED({ batch, account }, { cause }));
  }
}
`,
  'main.js': `import { render } from 'faultline/report';
import { importBatch } from './orders.js';

function main(options) {
  const result = importBatch(7, { id: 'acme', apiKey: 'k-1234567' });
  if (result.isErr()) console.log(render(result.error, options));
}
main(JSON.parse(process.argv[2]));
`,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { light: { type: 'boolean' }, width: { type: 'string', default: '80' }, layout: { type: 'string' } },
});
const root = fileURLToPath(new URL('..', import.meta.url));
// Inside the checkout, so that the project finds `faultline` by name.
mkdirSync(join(root, '.samples'), { recursive: true });
const folder = mkdtempSync(join(root, '.samples', 'picture-'));
try {
  mkdirSync(join(folder, 'src'));
  for (const [name, text] of Object.entries(PROJECT)) writeFileSync(join(folder, 'src', name), text);
  const width = Number(values.width);
  const options = JSON.stringify({ color: true, ascii: false, width, layout: values.layout });
  const output = execFileSync(process.execPath, ['src/main.js', options], { cwd: folder, encoding: 'utf8' });
  writeFileSync(positionals[0] ?? join(root, 'docs/report.svg'), toSvg(output, width, values.light));
} finally {
  rmSync(folder, { recursive: true });
}
