import { execFileSync } from 'node:child_process';
import { expect, inject, test } from 'vitest';

test('setRedaction holds for the ESM and the CommonJS copy alike', () => {
  const script = `
    import { createRequire } from 'node:module';
    import * as esm from 'faultline';
    import * as esmLog from 'faultline/log';
    const require = createRequire(process.cwd() + '/');
    const cjs = require('faultline');
    const error = Object.assign(new Error('x'), { email: 'a', phone: 'b' });
    const seen = () => [esm.redact(error), cjs.redact(error), esmLog.toLog(error), require('faultline/log').toLog(error)];
    cjs.setRedaction({ keys: ['email'] });
    const first = seen();
    esm.setRedaction({ keys: ['phone'] });
    console.log(JSON.stringify([esm.redact !== cjs.redact, ...[...first, ...seen()].map(({ context }) => context)]));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: inject('consumer') });
  expect(JSON.parse(output)).toEqual([
    true,
    ...Array(4).fill({ email: '[redacted]', phone: 'b' }),
    ...Array(4).fill({ email: 'a', phone: '[redacted]' }),
  ]);
});
