// Redaction must take time in proportion to the text, whatever the text. Each of these almost matches some rule.
import { redact } from '../../dist/index.js';

const NEAR_MISSES = [
  'password ',
  'password: is ',
  'token:',
  'token:"is \\"',
  'token:[',
  'a://b:c ',
  'a://b:c',
  'a://bbbb:cc..',
  "unknown command 'auth', with args beginning with: ",
  '://',
  'a:b/',
  '@',
  '?key=a&',
  '/token/a',
  '--password --',
  ' -p',
  '-u a:',
  'echo ',
  '<password>',
  '<a ',
  'name="password" ',
  "'token', ",
  'Bearer token ',
  'Authorization: Digest a',
  'Cookie: a',
  ': "',
  'eyJaaaaaaaa',
  'eyJaaaaaaaa-',
  '-----BEGIN PRIVATE KEY----- ',
  'sk_test_a_',
  'a',
  'aB',
  'USER a ',
  'select 1 from a where ',
  "insert into a values ('",
  'Key (a)=',
  "Duplicate entry '",
  'invalid input syntax for a: ',
  '\n    at a=',
  '\n',
  '%41\\n&amp;',
  'kingfishe',
  'Command failed: "',
  'Command failed: sh -c a1',
  '/a?b=Aa',
  'received "',
  "Unexpected token 'a', \"",
  '\n 1 | a: b\n^',
  '\n ---',
  'Ann Lee 1 (',
  'a1.',
  'Command failed: ssh "a@',
  ' 1 | \n^\n',
];

function millisecondsFor(unit, length) {
  const error = Object.assign(new Error(), { stack: '', password: 'kingfisher', prompt: 'Write to Ann Lee 12 times' });
  error.message = unit.repeat(Math.ceil(length / unit.length));
  const times = [1, 2, 3].map(() => {
    const start = process.cpuUsage();
    redact(error);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return Math.min(...times);
}

const rows = NEAR_MISSES.map((unit) => ({
  unit,
  small: millisecondsFor(unit, 65_536),
  large: millisecondsFor(unit, 655_360),
})).sort((a, b) => b.large - a.large);

console.log(`\nredact, on ${rows.length} kinds of near miss: the slowest, and the median`);
for (const { unit, small, large } of [...rows.slice(0, 8), rows[rows.length >> 1]]) {
  console.log(`  ${JSON.stringify(unit).padEnd(34)} 64 KiB ${small.toFixed(1)} ms, 640 KiB ${large.toFixed(1)} ms`);
}
