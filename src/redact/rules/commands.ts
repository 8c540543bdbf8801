import { certaintyOf } from '../keys/credential-names.ts';
import { endOf, type Find, lastGroup, type Rule } from './rule.ts';
import { bareAt, LONG, quotedAt, type Value } from './values.ts';
import { isCommonWord, isPlaceholder, isTechnical, looksSecret } from './word-kinds.ts';

const WORD = /(?:[^\s"'`]|["'`](?=\w))+/y;

/** The one-letter flags that take a password. In other programs the same letters take a port or a path. */
const PASSWORD_FLAGS: readonly (readonly [program: RegExp, flag: RegExp])[] = [
  [/\b(?:mysql\w*|mariadb[\w-]*|7za?|unrar)\b/, /^-p$/],
  [/\b(?:sshpass|mongo\w*|login|cqlsh|cypher-shell)\b/, /^-p ?$/],
  [/\b(?:redis|valkey)-cli\b/, /^-a $/],
  [/\b(?:sqlcmd|bcp|zip|unzip|mosquitto_\w+|ipmitool)\b/, /^-P ?$/],
  [/\bldap\w+\b/, /^-w ?$/],
  [/\bopenssl\b/, /^-k $/],
];

/** Commands in which a password has no flag that names it, each up to the password. */
const BEFORE_PASSWORD: readonly RegExp[] = [
  /htpasswd -\w{0,4}b\w{0,4} \S{1,200} \S{1,100} /,
  /rabbitmqctl (?:add_user|change_password|authenticate_user) \S{1,100} /,
  /vault login (?![-\w]+=)/,
  /signtool [^\n|]{0,200}?\/p /,
  /net use [^\n|]{0,200}?\/user:\S{1,100} (?!\/)/,
  /smbclient [^\n|]{0,200}?-U ["']?[^\s%]{1,100}%/,
  /-pass(?:in|out)? pass:/,
];

/* @__NO_SIDE_EFFECTS__ */
function afterAnyOf(patterns: readonly RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'g');
}

function argumentAt(text: string, index: number): Value | undefined {
  const value = quotedAt(text, index) ?? bareAt(text, index, WORD);
  if (!value || value.text.length >= LONG) return value;
  return isPlaceholder(value.text) || (!value.isQuoted && /^[-|<>&[(]/.test(value.text)) ? undefined : value;
}

/** The command that a flag belongs to, as far as it is before the flag. */
function commandBefore({ input, index }: RegExpExecArray): string {
  const line = input.slice(Math.max(0, index - 200), index);
  return line.slice(Math.max(line.lastIndexOf('|'), line.lastIndexOf('&&'), 0));
}

export const COMMAND_RULES: readonly Rule[] = [
  {
    name: 'a flag and its argument',
    hides: 'Command failed: deploy --password «swordfish» --verbose',
    leaves: 'The option --password requires an argument',
    pattern: /(?<![\w-])--?(?!(?:no|ask|with|use|skip|prompt|show)-)([A-Za-z][\w.-]{1,60})(?: +|["'], ?(?=["']))/g,
    find(match): Find | false | undefined {
      const certainty = certaintyOf(match[1]);
      const value = certainty && argumentAt(match.input, endOf(match));
      if (!value) return undefined;
      const { text, isQuoted } = value;
      const isOther = text.length < LONG && (isQuoted ? /^--/.test(text) : isCommonWord(text) || /^[./~]/.test(text));
      return !isOther && { spans: [value.span], certainty };
    },
  },
  {
    name: "a program's own password flag",
    hides: 'mysql -u root -p«swordfish» shop',
    leaves: 'mkdir -p build && mysql -p shop',
    pattern: /(?<= )-[pPawk] ?/g,
    find(match): Find | false | undefined {
      const command = commandBefore(match);
      const takesPassword = PASSWORD_FLAGS.some(([program, flag]) => flag.test(match[0]) && program.test(command));
      const value = takesPassword && argumentAt(match.input, endOf(match));
      // `docker run --name mongo -p 27017:27017`, and the port of the `ssh` that `sshpass` runs.
      return value && !/^\d{2,5}(?::\d{2,5})?$/.test(value.text) && { spans: [value.span] };
    },
  },
  {
    name: 'a password in the place that a program gives it',
    hides: 'htpasswd -b .htpasswd kim «swordfish»',
    leaves: 'htpasswd -c .htpasswd kim',
    pattern: /* @__PURE__ */ afterAnyOf(BEFORE_PASSWORD),
    find(match): Find | false | undefined {
      const value = argumentAt(match.input, endOf(match));
      return value && (value.text.length >= LONG || !isCommonWord(value.text)) && { spans: [value.span] };
    },
  },
  {
    name: 'a password that is piped to a program',
    hides: 'echo «swordfish» | docker login --password-stdin',
    leaves: 'echo done | tee build.log',
    pattern:
      /\b(?:echo|printf) (?:-n )?(["']?)([^|\n]{1,200}?)(?=\1 ?\|[^|\n]{0,200}(?:-stdin|--with-token|sudo -S|chpasswd))/g,
    find: (match) => !isPlaceholder(match[2] ?? '') && lastGroup(match),
  },
  {
    name: 'a user and a password as one argument',
    hides: 'curl -u kim:«swordfish» https://a.example',
    leaves: 'docker run -u node:staff shop',
    pattern: /(?<![\w-])(?:-[uUa] ?|--(?:proxy-)?user[ =]|--auth[ =])(["']?)[^\s:"']{0,100}:(?!\/\/)/g,
    find(match): Find | false | undefined {
      const value = argumentAt(match.input, endOf(match));
      if (!value) return undefined;
      const isOwner =
        /\b(?:docker|podman|chown|sudo)\b(?!.*curl)/.test(commandBefore(match)) || /^\d{1,5}$/.test(value.text);
      const isPassword = looksSecret(value.text) || !(isOwner || isTechnical(value.text.slice(0, LONG)));
      return (isPassword || value.text.length >= LONG) && { spans: [value.span] };
    },
  },
];
