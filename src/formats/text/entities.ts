/** The entities of ISO 8859-1, from U+00A0 on, by which GML and DOT write what is not ASCII. */
const LATIN_ENTITIES =
  `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2
  sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring
  AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash
  Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml
  igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn
  yuml`.split(/\s+/);

const CODE_BY_ENTITY = new Map([
  ...Object.entries({ quot: 0x22, amp: 0x26, apos: 0x27, lt: 0x3c, gt: 0x3e }),
  ...LATIN_ENTITIES.map((name, index) => [name, 0xa0 + index] as const),
]);

export function withoutEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w{2,6}));/gi, (entity, number?: string, name?: string) => {
    const code = name === undefined ? Number(`0${number}`) : CODE_BY_ENTITY.get(name);
    return code !== undefined && code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
}
