import type { Place } from '../../graph/diagnostic';
import type { Draft } from '../draft';
import { saxes } from '../libraries';
import { PlaceFinder } from './places';

export class XmlElement {
  /** The text directly inside it. Complete once it closes. */
  text = '';

  constructor(
    /** Without its namespace prefix. */
    readonly name: string,
    readonly attributes: Readonly<Record<string, string>>,
    readonly parent: XmlElement | undefined,
    private readonly start: Place,
  ) {}

  get line(): number {
    return this.start.line;
  }

  place(): Place {
    return this.start;
  }
}

export interface XmlVisitor {
  open(element: XmlElement): void;
  close(element: XmlElement): void;
}

const CURLY_ATTRIBUTE = /(?<=<[^<>]{1,500}=)(?:[“”„]([^“”"<>]*)[“”]|[‘‚]([^‘‚"<>]*?)[‘’](?=[\s/>?]))/g;

/** Visits the elements in order. It reads no DTD, so no entity is fetched or expanded, and stops at the first fault. */
export function walkXml(savedText: string, draft: Draft, visitor: XmlVisitor): void {
  const text = /=[“”„‘‚]/.test(savedText) ? savedText.replace(CURLY_ATTRIBUTE, '"$1$2"') : savedText;
  // XML allows nothing before its declaration, but an empty line there harms nobody.
  const margin = text.length - text.trimStart().length;
  const parser = new (saxes().SaxesParser)({ position: false, xmlns: false });
  const places = new PlaceFinder(text);
  const lastRead = (): number => Math.max(0, margin + parser.position - 1);
  let current: XmlElement | undefined;
  let depth = 0;
  let ended = false;

  parser.on('opentag', ({ name, attributes }) => {
    const start = places.placeOf(text.lastIndexOf('<', lastRead()), name.length + 1);
    draft.checkDepth(++depth, start);
    current = new XmlElement(name.slice(name.indexOf(':') + 1), attributes, current, start);
    visitor.open(current);
  });
  parser.on('closetag', () => {
    if (current) visitor.close(current);
    current = current?.parent;
    depth--;
  });
  const addText = (content: string): void => {
    // Blanks alone would pile up in the elements that hold all the others.
    if (current && (current.text !== '' || content.trim() !== '')) current.text += content;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    if (ended) draft.failTruncated('XML', places.placeOf(text.length, 1));
    draft.fail('bad-xml', explained(message), places.placeOf(lastRead(), 1));
  });
  parser.write(text.slice(margin));
  ended = true;
  parser.close();
}

function explained(message: string): string {
  if (/entity/.test(message)) {
    return 'Only XML\'s own entities are read, and none from a DTD: write the text itself, and "&amp;" for "&".';
  }
  if (/outside of root/.test(message)) return 'This is not GraphML: here is text outside any XML element.';
  return `The XML is not well formed (${message.slice(0, 100).replace(/\.$/, '')}): mend it here, or export the graph again.`;
}
