// HTML has over 2,000 names for characters. These are the ones that people type; any other stays as it is written.
// biome-ignore format: a table
const NAMED: Readonly<Record<string, string>> = {
  amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", grave: '`', ast: '*', lowbar: '_', vert: '|', num: '#',
  nbsp: '\xa0', ensp: '\u2002', emsp: '\u2003', thinsp: '\u2009', shy: '\xad',
  ndash: '–', mdash: '—', hellip: '…', middot: '·', bull: '•', iexcl: '¡', iquest: '¿',
  lsquo: '‘', rsquo: '’', sbquo: '‚', ldquo: '“', rdquo: '”', bdquo: '„', laquo: '«', raquo: '»', lsaquo: '‹', rsaquo: '›',
  copy: '©', reg: '®', trade: '™', sect: '§', para: '¶', dagger: '†', check: '✓', cross: '✗',
  euro: '€', pound: '£', yen: '¥', cent: '¢',
  larr: '←', uarr: '↑', rarr: '→', darr: '↓', harr: '↔', lArr: '⇐', rArr: '⇒', hArr: '⇔',
  times: '×', divide: '÷', plusmn: '±', minus: '−', ne: '≠', le: '≤', ge: '≥', asymp: '≈', infin: '∞',
  deg: '°', micro: 'µ', permil: '‰', sup2: '²', sup3: '³', frac12: '½', frac14: '¼', frac34: '¾',
  szlig: 'ß', aelig: 'æ', AElig: 'Æ', oelig: 'œ', OElig: 'Œ', oslash: 'ø', Oslash: 'Ø',
};

// biome-ignore format: a table
const ACCENTS: Readonly<Record<string, string>> = {
  grave: '\u0300', acute: '\u0301', circ: '\u0302', tilde: '\u0303', uml: '\u0308', ring: '\u030a', caron: '\u030c',
  cedil: '\u0327',
};

/** The character that `&amp;`, `&eacute;`, `&#38;` or `&#x26;` stands for. */
export function characterOf(entity: string): string {
  const name = entity.slice(1, -1);
  if (name.startsWith('#')) return numbered(Number(name.replace('#', '0')));
  if (Object.hasOwn(NAMED, name)) return NAMED[name] ?? entity;
  const accent = name.slice(1);
  const letter = Object.hasOwn(ACCENTS, accent) ? `${name[0]}${ACCENTS[accent]}`.normalize() : '';
  return letter.length === 1 ? letter : entity;
}

function numbered(point: number): string {
  const isSurrogate = point >= 0xd800 && point <= 0xdfff;
  return point > 0 && point <= 0x10ffff && !isSurrogate ? String.fromCodePoint(point) : '\ufffd';
}
