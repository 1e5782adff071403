import { entities } from '../libraries';

/** Decodes HTML's entities, by which GML and DOT write what is not ASCII. */
export function withoutEntities(text: string): string {
  return /&#?\w+;/.test(text) ? entities().decodeHTMLStrict(text) : text;
}
