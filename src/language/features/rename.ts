import { normalName } from '../../graph/nameTable';
import type { Mention } from '../../graph/reading';
import { resolveQuestion } from '../../graph/resolve';
import { clip } from '../../graph/wording';
import type { Analysis } from './analysis';
import { writeName } from '../syntax/names';
import { questionEdits } from './saveQuestion';
import { classAt, DASH } from '../syntax/characters';
import { nameOf } from '../syntax/quoted';
import { Scanner } from '../syntax/scanner';
import { type Span, type TextEdit } from '../syntax/spans';

export type Renaming = { readonly edits: readonly TextEdit[] } | { readonly refusal: string };

export const NOT_A_NODE = 'Only a node can be renamed. Put the cursor on its name.';

/** `typed` is the new name, with or without quotes. The graph and its terminals stay what they were. */
export function rename(analysis: Analysis, offset: number, typed: string): Renaming {
  const node = analysis.nodeAt(offset)?.subject;
  if (node === undefined) return { refusal: NOT_A_NODE };
  if (typed.trim() === '') return { refusal: 'Type a name.' };
  const name = typedName(typed.trim());
  if ((analysis.finder.find(name) ?? node) !== node) {
    return {
      refusal: `There is already a node ${clip(writeName(name))}, and the two would become one. Choose another name.`,
    };
  }
  const edits = analysis.mentionsOf(node).map((mention) => nameEdit(analysis, mention, name));
  return { edits: [...keepingTerminals(analysis, node, name), ...edits] };
}

/** Writes `name` in place of another, apart from any word that only the old one's quotes kept it from. */
export function nameEdit({ text }: Analysis, { start, end }: Span, name: string): TextEdit {
  const gapAt = (offset: number): string => {
    const neighbour = classAt(text, offset);
    return offset >= 0 && neighbour < DASH ? ' ' : '';
  };
  return { start, end, text: gapAt(start - 1) + writeName(name) + gapAt(end) };
}

function typedName(typed: string): string {
  const scanner = new Scanner(typed);
  return scanner.is('quoted') && scanner.end === typed.length ? nameOf(typed) : normalName(typed);
}

/** Nodes such as `s` and `t` are terminals by their names alone, so a new name may need lines that say so. */
function keepingTerminals(analysis: Analysis, node: number, name: string): TextEdit[] {
  const { graph, sources, sinks } = analysis.reading;
  const before = resolveQuestion(analysis.reading).question;
  if (!before) return [];
  const names = graph.names.with(node, name);
  const renamed = (mention: Mention): Mention => (mention.name === graph.names[node] ? { name } : mention);
  const reading = {
    ...analysis.reading,
    graph: { ...graph, names },
    sources: sources.map(renamed),
    sinks: sinks.map(renamed),
  };
  const after = resolveQuestion(reading).question;
  if (after && after.sources[0] === before.sources[0] && after.sinks[0] === before.sinks[0]) return [];
  return questionEdits(analysis, {
    sources: sources.length > 0 ? [] : before.sources.map((source) => names[source]),
    sinks: sinks.length > 0 ? [] : before.sinks.map((sink) => names[sink]),
  });
}
