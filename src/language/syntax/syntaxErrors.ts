// The wording and the fixes of every error in a `.graph` file. The parser only says which one it met, and where.

import { distance } from 'fastest-levenshtein';
import { MAX_K, MAX_NODES } from '../../graph/limits';
import { formatMargin, MARGIN_FORM, parseMargin } from '../../graph/margin';
import { MODES, REMOVALS, type Role } from '../../graph/question';
import { clip, withThousands } from '../../graph/wording';
import { formatWeight, parseWeight, weightProblem } from '../../graph/weight';
import { hexadecimal, obstacleIn, quote, writeName } from './names';
import { type Fix, replacement, type Span } from './spans';
import { FORMS, keywordOf, KEYWORDS } from './keywords';

/** The text at fault. */
export interface Found extends Span {
  readonly text: string;
}

export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly fixes: readonly Fix[];
}

/** Where a name stands, which tells what else the words after it may have been meant as. */
export type NameSlot = 'before-arrow' | 'last-in-edge' | 'terminal' | 'node';

function problem(code: string, message: string, found?: Span, ...replacements: string[]): Problem {
  return { code, message, fixes: found ? replacements.map((text) => replacement(found, text)) : [] };
}

function removal(code: string, message: string, { start, end, text }: Found): Problem {
  return { code, message, fixes: [{ title: `Remove ${clip(text)}`, edits: [{ start, end, text: '' }] }] };
}

export function foreignComment(found: Found): Problem {
  return problem('bad-comment', `A comment starts with #. Write # in place of ${found.text}.`, found, '#');
}

/** The keyword that `word` is probably a slip for. */
function intendedKeyword(word: string): string | undefined {
  const typed = clip(word).toLowerCase().replace(/[:=]$/, '');
  return [...KEYWORDS.keys()].find((keyword) => distance(typed, keyword) <= Math.floor(keyword.length / 3));
}

function unknownStatement(found: Found): Problem {
  const start = `This line has no arrow, and "${clip(found.text)}" is not a keyword.`;
  const keyword = intendedKeyword(found.text);
  if (keyword) return problem('unknown-statement', `${start} Did you mean "${keyword}"?`, found, keyword);
  const advice = 'Write an edge such as a -> b, or start the line with a keyword such as source, sink, k or node.';
  return problem('unknown-statement', `${start} ${advice}`);
}

/** `found` starts a line with neither arrow nor keyword. If a second name follows, `gap` lies between the two. */
export function notAStatement(found: Found, gap?: Span): Problem {
  if (!gap || intendedKeyword(found.text)) return unknownStatement(found);
  const message = `An arrow is missing after "${clip(found.text)}". Write -> for a directed edge, or -- for an undirected one.`;
  return problem('missing-arrow', message, gap, ' -> ', ' -- ');
}

/** `swap` turns the edge around, where that mends the whole line. */
export function badArrow(found: Found, swap?: Fix): Problem {
  const start = `"${clip(found.text)}" is not an arrow.`;
  if (/^<.*>$|[↔⇔⟷⟺⇄⇆]/.test(found.text)) {
    return problem('bad-arrow', `${start} Write -- for an undirected edge, or one -> edge each way.`, found, '--');
  }
  if (/[<←⇐⟵⟸]/.test(found.text)) {
    const message = `${start} Edges run from left to right: swap the two names and write ->.`;
    return { code: 'bad-arrow', message, fixes: swap ? [swap] : [] };
  }
  return /^[-=–—−]+$/.test(found.text)
    ? problem('bad-arrow', `${start} Write -- for an undirected edge.`, found, '--')
    : problem('bad-arrow', `${start} Write -> for a directed edge.`, found, '->');
}

export function missingName(found: Found, side: 'before' | 'after'): Problem {
  return problem('missing-name', `A name is missing. Write a node's name ${side} "${clip(found.text)}".`);
}

export function strayComma(found: Found): Problem {
  return removal('missing-name', 'A comma belongs between two names. Add the missing name, or remove it.', found);
}

export function missingComma(found: Found): Problem {
  return problem('missing-comma', 'A comma is missing between two names. Add one.', found, ', ');
}

export function semicolon(found: Found): Problem {
  return removal('semicolon', 'A statement ends with its line. Remove the semicolon.', found);
}

/** The name that was probably meant by text that is not one. */
export function intendedName(text: string): string {
  return /^'.*'$/s.test(text) ? text.slice(1, -1) : text;
}

export function badName(found: Found): Problem {
  if (found.text.includes('\ufffd')) {
    return problem(
      'bad-name',
      'A letter of this name was lost (�). Open the file in the encoding that it was saved in.',
    );
  }
  const written = writeName(intendedName(found.text));
  const obstacle = obstacleIn(found.text) ?? '';
  const shown = /\p{C}/u.test(obstacle) ? `U+${hexadecimal(obstacle).toUpperCase()}` : `"${obstacle}"`;
  const subject = obstacle === '-' ? 'A name that starts or ends with a hyphen' : `A name with ${shown} in it`;
  return problem('bad-name', `${subject} needs double quotes. Write ${clip(written)}.`, found, written);
}

export function nameWithSpaces(found: Found, slot: NameSlot): Problem {
  const quoted = quote(intendedName(found.text));
  const start = `A name with spaces needs double quotes. Write ${clip(quoted)}`;
  const [first, second] = found.text.split(/\s+/, 2);
  const withAdvice = (advice: string, ...others: string[]): Problem =>
    problem('name-with-spaces', `${start}${advice}.`, found, quoted, ...others);
  if (found.text.startsWith("'")) return withAdvice('');
  if (slot === 'terminal') return withAdvice(', or put commas between names', found.text.replace(/\s+/g, ', '));
  if (slot !== 'before-arrow') return withAdvice(', or make the weight a number');
  if (keywordOf(first)) return withAdvice(`, or give "${first}" a line without an arrow`);
  return withAdvice(parseWeight(second ?? '') === undefined ? '' : ', or move the weight to the end of the line');
}

export function unclosedQuote(found: Found): Problem {
  const closer = /^[‘’‚]/.test(found.text) ? '’' : '"';
  const message = `This quote is never closed. Add ${closer} where the name or label ends.`;
  // Past an arrow, a comment or a backslash there is no telling where it ends.
  const fixes = /->|--|[→#\\]/.test(found.text) ? [] : [found.text.trimEnd().replace(/[“”]$/, '') + closer];
  return problem('unclosed-quote', message, found, ...fixes);
}

export function unknownEscape(found: Found): Problem {
  const message = 'This backslash starts no escape such as \\" or \\u00e9. Write \\\\ for a backslash.';
  return problem('bad-escape', message, found, '\\\\');
}

export function badWeight(found: Found): Problem {
  const { text } = found;
  const mayBeThousands = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(clip(text));
  const readings = [...(mayBeThousands ? [text.replaceAll(',', '')] : []), text.replace(',', '.')];
  const weights = readings.map(parseWeight).filter((weight) => weight !== undefined);
  return problem('bad-weight', weightProblem(text), found, ...weights.map(formatWeight));
}

export function unquotedLabel(found: Found): Problem {
  const label = quote(intendedName(found.text));
  return problem('unquoted-label', `A label needs double quotes. Write ${clip(label)}.`, found, label);
}

export function weightAfterLabel(found: Found, swapped: string): Problem {
  return problem('weight-after-label', `The weight comes before the label. Write ${clip(swapped)}.`, found, swapped);
}

export function insideChain(found: Found): Problem {
  const rule = 'An edge has one node at each end, and a chain has one weight and label, at its end.';
  return problem('unexpected-text', `"${clip(found.text)}" cannot stand here. ${rule} Give each edge its own line.`);
}

export function unexpectedText(found: Found, statement: keyof typeof FORMS): Problem {
  const advice = `The form is ${FORMS[statement]}, one statement a line. Start a comment with #.`;
  const { start } = found;
  const fixes = [{ title: 'Make it a comment', edits: [{ start, end: start, text: '# ' }] }];
  return { code: 'unexpected-text', message: `"${clip(found.text)}" cannot stand here. ${advice}`, fixes };
}

export function badCount(found: Found): Problem {
  const limit = withThousands(MAX_K);
  const value = Number(parseWeight(found.text));
  if (value === 0) return problem('bad-k', 'k is the number of cuts to list. Write 1 or more.', found, '1');
  if (value > MAX_K) return problem('bad-k', `k is at most ${limit}. Write ${MAX_K} or less.`, found, String(MAX_K));
  return problem('bad-k', `k takes a whole number from 1 to ${limit}, in digits alone. Write one, as in k 5.`);
}

export function badMode(found: Found): Problem {
  const message = 'The mode is all or minimal. Write cuts all or cuts minimal.';
  const modes = /^m/i.test(found.text) ? MODES.toReversed() : MODES;
  return problem('bad-mode', message, found, ...(keywordOf(found.text) === 'cuts' ? [] : modes));
}

export function badCutOff(found: Found): Problem {
  const range = `a whole number from 1 to ${withThousands(MAX_NODES)}`;
  const message = `cut-off takes the fewest nodes that a cut must cut off: ${range}. Write one, as in cut-off 20.`;
  return problem('bad-cut-off', message, found, ...(parseWeight(found.text) === 0 ? ['1'] : []));
}

export function badRemoval(found: Found): Problem {
  const message = 'A cut may remove edges, nodes or both. Write remove edges, remove nodes or remove both.';
  const meant = REMOVALS.filter((removal) => distance(removal, clip(found.text).toLowerCase()) <= 2);
  const fixes = meant.length === 1 ? meant : REMOVALS;
  return problem('bad-remove', message, found, ...(keywordOf(found.text) === 'remove' ? [] : fixes));
}

export function badMargin(found: Found): Problem {
  const meant = parseMargin(found.text.replace(/^[-−±]/, '').replace(/,(?!\d{3})/, '.'));
  const message = `within takes ${MARGIN_FORM}. Write within ${meant ? formatMargin(meant) : '10%'}.`;
  return problem('bad-margin', message, found, ...(meant ? [formatMargin(meant)] : []));
}

export function openAndNamed(found: Found, role: Role, earlier: string, earlierLine?: number): Problem {
  const values = `${clip(found.text)} here but ${clip(earlier)} on line ${earlierLine}`;
  const advice = 'A * stands for any node, so keep either the * or the names. For a node named *, write "*".';
  return problem('conflict', `The ${role} is ${values}. ${advice}`);
}

export function badPosition(): Problem {
  return problem('bad-position', 'A position is two numbers with a space and no comma. Write it as in at 120 -40.5.');
}

export function conflict(found: Found, subject: string, earlier: string, earlierLine?: number): Problem {
  const values = `${clip(found.text)} here but ${clip(earlier)} on line ${earlierLine}`;
  return problem('conflict', `${subject} is ${values}. Keep one of the two.`, found, earlier);
}
