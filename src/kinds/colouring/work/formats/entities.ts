const NAMED = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ', szlig: 'ß' }),
);
const ACCENTS = new Map(
  Object.entries({
    grave: '\u0300',
    acute: '\u0301',
    circ: '\u0302',
    tilde: '\u0303',
    uml: '\u0308',
    ring: '\u030a',
    cedil: '\u0327',
  }),
);
const LAST_CODE_POINT = 0x10ffff;

/** Spells out "&#233;" and "&#xe9;". */
export function withoutNumericEntities(text: string): string {
  return text.replace(/&#(\d+|x[\da-f]+);/gi, (entity, digits: string) => {
    const code = Number(`0${digits}`);
    return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : entity;
  });
}

/** Spells out "&amp;" and "&eacute;" too. An unknown entity stays as it is. */
export function withoutEntities(text: string): string {
  return text.replace(/&(#?\w+);/g, (entity, name: string) => {
    const accent = ACCENTS.get(name.slice(1));
    if (accent && name[0] !== '#') return (name[0] + accent).normalize();
    return NAMED.get(name) ?? withoutNumericEntities(entity);
  });
}
