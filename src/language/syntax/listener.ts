export const TOKEN_TYPES = [
  'keyword',
  'endpoint',
  'declaration',
  'terminal',
  'arrow',
  'weight',
  'label',
  'value',
  'comma',
  'comment',
] as const;

/**
 * What a token turned out to be. A name is an `endpoint` of an edge, the `declaration` in a `node` line, or a `terminal`.
 * A `value` is a setting's, a coordinate or the `*` of an open end. Text that makes no sense gets no type.
 */
export type TokenType = (typeof TOKEN_TYPES)[number];

/** Follows the parser through a text. */
export interface Listener {
  /** `subject` is the node of an `endpoint` or `declaration`, the edge of an `arrow`, and otherwise -1. */
  token(type: TokenType, start: number, end: number, subject: number): void;
  /** Called for every error, also past the cap on those that are described. */
  error(line: number): void;
}
