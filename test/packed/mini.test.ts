import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';

const PROGRAM = `
  const DECLINED = mini.defineFault('DECLINED', { message: 'Declined at {url}', secret: ['card'] });
  const heard = [];
  root.onFault(({ code }) => heard.push(code));
  root.setTracing(true);
  const fault = DECLINED({ url: 'https://app:hunter2-hunter2@bank.example/', card: '4242-4242' });
  console.log(JSON.stringify({
    heard,
    traced: 'stack' in fault,
    back: [root.fromThrown(mini.toError(fault)) === fault, mini.fromThrown(root.toError(fault)) === fault],
    logged: log.toLog(fault).context,
    oneDefinition: mini.CONNECTION_FAILED === codes.CONNECTION_FAILED && mini.TIMEOUT === root.TIMEOUT,
  }));`;
const ENTRIES = { mini: 'faultline/mini', root: 'faultline', log: 'faultline/log', codes: 'faultline/codes' };

test.each([
  ['mjs', ([name, entry]) => `import * as ${name} from '${entry}';`],
  ['cjs', ([name, entry]) => `const ${name} = require('${entry}');`],
])('mini works beside the root in a .%s file', (extension, load) => {
  const file = join(inject('consumer'), `beside.${extension}`);
  writeFileSync(file, Object.entries(ENTRIES).map(load).join('\n') + PROGRAM);
  expect(JSON.parse(`${execFileSync(process.execPath, [file])}`)).toEqual({
    heard: ['DECLINED'],
    traced: true,
    back: [true, true],
    logged: { url: 'https://app:[redacted]@bank.example/', card: '[redacted]' },
    oneDefinition: true,
  });
});
