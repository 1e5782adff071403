/** The two joiners are part of ordinary spelling in Persian and in Indic scripts. */
const NEEDS_QUOTES = /[^\p{L}\p{M}\p{N}\p{Join_Control}_.:/-]|^-|--|-$/u;
/** What JSON leaves raw, although a terminal or an editor would act on it, or it would be read as a plain space. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\u00a0\u2007\u202f]/gu;

/** The first thing that keeps `name` from standing without quotes. */
export function obstacleIn(name: string): string | undefined {
  return NEEDS_QUOTES.exec(name)?.[0];
}

/** `text` in double quotes, as a label or a name. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(UNPRINTABLE, (character) => `\\u${hexadecimal(character)}`);
}

/** A name as a `.graph` file spells it: in quotes only if it needs them. */
export function writeName(name: string): string {
  return name === '' || NEEDS_QUOTES.test(name) ? quote(name) : name;
}

export function hexadecimal(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16).padStart(4, '0');
}
