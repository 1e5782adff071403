import type { Question } from '../graph/question';
import type { Reading } from '../graph/reading';
import { convert, graphFile } from './convert';

export function writeGraph(reading: Reading, question?: Partial<Question>): string {
  const own = question ? { pieces: graphFile(reading.graph, question, reading.k) } : convert(reading);
  return [...('pieces' in own ? own.pieces : graphFile(reading.graph, {}, reading.k))].join('');
}
