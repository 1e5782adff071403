import { decode } from '../../formats/text/decode';
import { type FormatReading, readBytes, readText } from '../../formats/read';
import type { Choices } from '../../protocol/savedState';

/** A file as the host found it: the editor's text, or else the bytes on disk. */
export interface Source {
  /** Rises with each change of the file. */
  readonly revision: number;
  readonly fileName?: string;
  readonly content: string | Uint8Array;
  /** The file of positions beside it. */
  readonly companion?: string | Uint8Array;
}

export interface SourceReading extends FormatReading {
  readonly revision: number;
}

export function readSource(source: Source, { weight, undirected }: Choices): SourceReading {
  const { revision, fileName, content, companion } = source;
  const options = {
    fileName,
    weight,
    undirected,
    companionText: companion === undefined ? undefined : textOf(companion),
  };
  return { ...(typeof content === 'string' ? readText(content, options) : readBytes(content, options)), revision };
}

function textOf(content: string | Uint8Array): string {
  return typeof content === 'string' ? content : decode(content).text;
}
