import { isCredentialKey } from '../keys/credential-names.ts';
import { settings } from '../settings.ts';
import { lastGroup, type Rule } from './rule.ts';
import { isPlaceholder, isTechnical, looksRandom, looksSecret } from './word-kinds.ts';

/** Whether what stands between a colon and an `@` is a port, and then a path, a query or the next field of a row. */
function startsWithPort(scheme: string, user: string, password: string): boolean {
  const sign = /^\d{1,5}([/?#,;|"'`<>)\]}\\:])/.exec(password)?.[1];
  if (!sign) return false;
  if (/\.|^localhost$/.test(user) || /[=,]|\/$/.test(password)) return true;
  return sign !== '#' && /^(?:https?|wss?)$/i.test(scheme);
}

export const URL_RULES: readonly Rule[] = [
  {
    name: "a URL's password",
    hides: 'postgres://app:«12#a@b»@db/shop',
    leaves: '{"site":"https://a.example:8443","email":"ann@a.example"}',
    reason: 'always',
    // People paste passwords unencoded, so one may have any sign in it, `@` too.
    pattern:
      /:(?:\\?\/){2}([^\s/:?#[\]"'`,;|<>\\]{0,200}):((?:(?!:\/\/|"[,:}\]])[^\s@]){1,4096}(?:@[^\s@/,;?"'|<>]{0,100}){0,8})(?=@)/g,
    find(match) {
      const { 1: user = '', 2: password = '', index, input } = match;
      const scheme = /[a-z]*$/i.exec(input.slice(Math.max(0, index - 12), index))?.[0] ?? '';
      const isMask = /^(?:\*+|\[redacted\]|<\w+>|\$?\{\w+\})$/.test(password);
      return !isMask && !startsWithPort(scheme, user, password) && lastGroup(match);
    },
  },
  {
    name: "a URL's password that a quotation has cut short",
    hides: '2 |   url: postgres://app:«pw7x!» ...',
    leaves: 'Connecting to postgres://db:5432...',
    pattern: /:\/\/[\w.%+-]{0,200}:(?!\d+\b)([^\s@/"']{2,200}?)(?= ?(?:\.{3}|…))/g,
    find: (match) => !isPlaceholder(match[1] ?? '') && lastGroup(match),
  },
  {
    name: "a token as a URL's user",
    hides: 'https://«9f8e7d6c5b4a»@git.example/shop.git',
    leaves: 'ssh://git@git.example/shop.git',
    pattern: /(?<=:\/\/)([\w.~%+=!$*-]{6,4096})(?=(:(?:x-oauth-basic|x)?)?@)/g,
    find({ 1: user = '', index, input }) {
      const isHttp = /https?:\/\/$/.test(input.slice(Math.max(0, index - 8), index));
      const isToken =
        looksRandom(user) || (isHttp && (looksSecret(user) || user.length >= 20) && !user.includes('%40'));
      return isToken && { spans: [[index, index + user.length]] };
    },
  },
  {
    name: 'a login without a scheme',
    hides: 'dial app:«pw7x!q»@tcp(db:3306)/shop',
    leaves: 'pull shop:v1rc2@sha256:9f8e, or write to mailto:ann77@a.example',
    pattern:
      /(?<![\w.-]|(?:^|[^/]|:\/)\/)[\w.-]{1,64}[:/]([^\s:@/"',]{4,100})(?=@(?:tcp\(|unix\(|\/\/|(?!sha\d)[a-z\d][\w.-]{0,100}[:/]\w))/gi,
    find(match) {
      const { 0: whole, 1: password = '', input, index } = match;
      // With a port or a driver's own syntax after it, a plain word is a password too.
      const isDsn = /^@(?:tcp\(|unix\(|\/\/|[\w.-]+:\d{2,5}\b)/.test(
        input.slice(index + whole.length, index + whole.length + 110),
      );
      const isAfterSlashes = input.slice(Math.max(0, index - 2), index) === '//';
      return (looksSecret(password) || isDsn || (isAfterSlashes && whole.includes(':'))) && lastGroup(match);
    },
  },
  {
    name: 'a key or a signature in a query',
    hides: 'GET /maps?key=«9f8e7d6c»&X-Amz-Signature=«5b4a»',
    leaves: 'GET /items?key=name&code=SAVE10',
    reason: 'likely',
    pattern:
      /(?:[?&#]|&amp;|\\u0026)(key|sig|(?:[\w-]{1,20}[-_])?signature|hmac|code|appid|ticket|(?<=[?&]u=[^&\s]{1,60}&)p)=([^\s&#"'<>\\),;]+)/gi,
    find(match) {
      const { 1: name = '', 2: value = '' } = match;
      if (isPlaceholder(value) || settings().allow.some((allowed) => allowed.test(name))) return false;
      if (/^(?:code|appid|ticket)$/i.test(name)) return value.length >= 16 && looksRandom(value) && lastGroup(match);
      const isId = /^key$/i.test(name) && (/^[a-z_]{1,10}$/.test(value) || isTechnical(value.slice(0, 200)));
      return !isId && lastGroup(match);
    },
  },
  {
    name: "a bot's or a webhook's token in a path",
    hides: 'POST /bot123:«9f8e7d6c»/sendMessage',
    leaves: 'GET /bot123/status',
    pattern:
      /(?:\/bot\d{1,16}(?::|%3A)|\/bot(?=[\w-]{20,200}\/)|\/\/hooks\.[\w.-]{1,60}(?:\/\w{1,15}){2,4}\/(?=\w{16})|\/api\/webhooks\/\d+\/|\/IncomingWebhook\/|(?:infura\.io|alchemy\.com)\/v\d\/)([\w-]{6,})/g,
  },
  {
    name: 'a path segment after a name',
    hides: 'GET /reset-password/«9f8e7d6c5b4a3f2e»',
    leaves: 'GET /reset-password/confirm',
    pattern: /(?<=\/)([\w-]{3,40})\/(?=([\w~-]{16,4096})(?![\w.~-]))/g,
    find({ 0: whole, 1: name = '', 2: token = '', index }) {
      const start = index + whole.length;
      // A plural is a collection, whose members have ids.
      const isNamed =
        (isCredentialKey(name) && !/s$|^auth/.test(name)) || /^(?:magic|reset|verify|invite)(?:-link)?$/.test(name);
      return isNamed && looksRandom(token) && { spans: [[start, start + token.length]] };
    },
  },
];
