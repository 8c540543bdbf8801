// What a piece of text looks like. After a credential's name, this tells the credential from a remark about it.

/** Nothing to hide: no value, a setting, a mask, or the place where a value would go. */
export function isPlaceholder(text: string): boolean {
  return (
    /^(?:|true|false|null|nil|none|undefined|yes|no|on|off|n\/a|empty|unset|include|omit|same-origin|string)$/i.test(
      text,
    ) ||
    /^(?:[*•.…?_-]+|x{3,}|\[(?:redacted|filtered|hidden|masked|object(?: object)?|array|cut: .*)\]?|redacted)$/i.test(
      text,
    ) ||
    /^(?:<[A-Za-z_ -]+>?|(?:\$\{|\{\{)[A-Za-z_. -]+\}{0,2}|\{\w*(?:[pP]ass|[tT]oken|[kK]ey|[sS]ecret|[vV]alue)\w*\}?|\$[A-Z_]+|\$\d{1,3}|%\w+%|%[sv]|[:@][a-z_]+\d?|YOUR_[A-Z_]+)$/.test(
      text,
    )
  );
}

/** What a validator or a server says of a field, where a value might have stood. */
export function isComplaint(text: string): boolean {
  return (
    /^(?:(?:the |this |your )?(?:field|value|string|password|token|api key) )?(?:is|was|has|must|should|may not|can ?not|can't|does(?: not|n't)|not|too|expected) [a-z]/i.test(
      text,
    ) || /^(?:required|invalid|missing|expired|revoked|incorrect|wrong)(?:$|\.$| [a-z]{2})/i.test(text)
  );
}

const COMMON_WORDS: readonly RegExp[] = [
  /^(?:a|an|the|this|that|it|its|you|your|we|they|one|no|not|none|any|all|some|only|too|more|less|than|also|again|yet|here|instead)$/i,
  /^(?:and|or|but|if|as|at|by|for|from|in|into|of|on|to|via|with|without|when|while|before|after|because|please)$/i,
  /^(?:is|are|was|were|be|has|have|had|do|does|did|can|cannot|could|may|must|should|will|would|needs?|takes?|requires?|expects?)$/i,
  /^(?:add|set|use|try|see|run|check|pass|get|found|sent|given|read|match(?:es)?|mismatch|reset|refresh|change|exists?|contains?)$/i,
  /^(?:bad|wrong|weak|short|long|old|new|stale|blank|empty|absent|present|unknown|valid|invalid|incorrect|ok|okay|success|forbidden)$/i,
  /^(?:error|errors|fail|fails|failure|timeout|null|undefined|default|optional|required|mandatory|unavailable|insufficient|corrupt)$/i,
  /^(?:password|secret|tokens?|keys?|credentials?|cookie|auth|bearer|basic|digest|header|value|field|format|scheme|type|flag|option)$/i,
  /^(?:strong|simple|common|secure|insecure|unsafe|safe|correct|similar|same|due|current|obsolete|necessary|manager|login|grant|hash)$/i,
  /^(?:argument|prefix|realm|scope|length|file|user|account|access|signature|expiry|policy|strength|prompt|input|string|number)$/i,
];

function isProseWord(word: string): boolean {
  return (
    COMMON_WORDS.some((words) => words.test(word)) ||
    /^[A-Za-z][a-z]{2,}(?:ed|ing|[st]ion|[ai]ble|ly|ive|ous|ical|less|ful|ment|Error)$|^E[A-Z]{3,}$/.test(word)
  );
}

/** Whether a word is one that sentences about credentials are made of, or a compound of such words. */
export function isCommonWord(text: string): boolean {
  return /^[A-Za-z_'-]+$/.test(text) && (/n't$/.test(text) || text.split(/[-_]/).every(isProseWord));
}

/** Whether several words read as a remark, and not as a pass phrase. */
export function isSentence(text: string): boolean {
  return text.split(/[\s,.;:()]+/).some(isCommonWord);
}

/** Whether a text is the path of a file. Base64 may start with a slash too, but its parts are long and random. */
export function isPath(text: string): boolean {
  return /^(?:~|\.{1,2}|[A-Z]:)?[/\\][\w.@-]{1,24}(?:[/\\]|$)/.test(text) && !/[A-Za-z\d+]{24}|=$/.test(text);
}

/** A path, an address, a quantity, a time, the name of an algorithm or a call: what has digits and is no secret. */
export function isTechnical(text: string): boolean {
  return (
    isPath(text) ||
    /^[a-z+]+:\/\/|^(?:arn|error):|^[\w./-]+\.[a-z]{2,5}(?::\d+)*$/.test(text) ||
    /^[\w.+-]+@[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}$|^[A-Za-z_][\w.]*\((?:$|['"$?)])|^[a-z_]+=[^=]/.test(text) ||
    /^[v#]?\d[\d.,:/TZ+-]*(?:[a-z]{1,2}|[KMG]i?B|%|-?(?:bits?|bytes?|chars?|digits?))?$/.test(text) ||
    /^(?:(?:scram-|hmac-?)?sha|md|utf|base|oauth|[hrep]s|aes|rsa|ed|x|pkcs|pbkdf|argon|tlsv?|https?\/?|ipv|u?int|rfc|iso)-?[\d.]+(?:id|-[a-z]{3})?$/i.test(
      text,
    )
  );
}

function isRandomRun(run: string): boolean {
  if (/\d[A-Za-z]+\d|[A-Za-z]\d+[A-Za-z].*\d/.test(run)) return true;
  if (run.length >= 12 && /\d/.test(run) && /[A-Za-z]/.test(run)) return true;
  // Letters alone: words in camel case have longer humps than these, and more vowels.
  const humps = run.split(/(?<=[a-z])(?=[A-Z])/).length;
  return run.length >= 12 && (humps * 3.5 > run.length || /[^aeiouy\d]{7}/i.test(run));
}

/** Whether a text looks made by a machine. */
export function looksRandom(text: string): boolean {
  const start = text.slice(0, 200);
  return start.length >= 8 && !isTechnical(start) && (start.match(/[A-Za-z\d]{6,}/g) ?? []).some(isRandomRun);
}

/** Whether a text is no word of any sentence: it is random, or mixes letters with digits or signs as passwords do. */
export function looksSecret(text: string): boolean {
  const start = text.slice(0, 200);
  const isMixed = /[A-Za-z]/.test(start) && /\d|[!#$%^&*@+~]./.test(start);
  return (start.length >= 5 && isMixed && !isTechnical(start)) || looksRandom(start);
}

/** Whether an item of a list is what a form says of a field, in any language, and not a value of that field. */
export function readsAsComplaint(text: string, mayBeValue: boolean): boolean {
  const words = text.split(/\s+/);
  const isHeader = /^(?:bearer|basic|digest|token|bot) \S+$|^[\w.-]+=/i.test(text) && !isSentence(words[1] ?? '');
  if (isHeader || words.some(looksRandom)) return false;
  if (isComplaint(text) || (words.length > 1 && isSentence(text))) return true;
  // Several words, a script that has no spaces, or the key of a translation.
  const isPhrase = words.length > 1 || /^\d*\P{ASCII}[^A-Za-z]*$|^[a-z]+(?:[._][A-Za-z]+)+$/u.test(text);
  return isPhrase && !mayBeValue && !words.some(looksSecret);
}
