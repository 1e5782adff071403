// A matrix has a row and a column for each node. It comes as a Matrix Market file, or as a square table.
import type { Draft } from '../../draft';
import { readMatrixMarket } from './matrixMarket';
import { readSquareTable } from './squareTable';

export function readMatrix(text: string, draft: Draft): void {
  const isMatrixMarket = /^\s*%+\s*MatrixMarket/i.test(text) || /\.mtx(?:\.gz)?$/i.test(draft.options.fileName ?? '');
  if (isMatrixMarket) readMatrixMarket(text, draft);
  else readSquareTable(text, draft);
}
