// Callers in plain JavaScript have no compiler to check their arguments.

import { parseMargin } from '../graph/margin';
import { MODES, REMOVALS } from '../graph/question';
import { printable } from '../report/printable';

const SHOWN_LENGTH = 40;
const SHOWN_ITEMS = 5;

/** What a value must be: a test, and the words for it. */
export type Rule = readonly [accepts: (value: unknown) => boolean, wanted: string];

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Also true for the bytes of another realm, such as a frame or a test runner's sandbox. */
export const isBytes = (value: unknown): boolean => ArrayBuffer.isView(value) && typeName(value) === 'Uint8Array';

const isName = (value: unknown): boolean => typeof value === 'string' || Number.isFinite(value);

export const BOOLEAN: Rule = [(value) => typeof value === 'boolean', 'true or false'];
export const TEXT: Rule = [(value) => typeof value === 'string', 'a string'];
export const NAME: Rule = [isName, "a node's name"];
const NAMES: Rule = [(value) => [value].flat().every(isName), 'an array of node names'];
export const COUNT: Rule = [(value) => Number.isInteger(value) && Number(value) >= 1, 'a whole number from 1'];

/** The parts of a question that both a graph and the options may give. */
export const QUESTION_RULES = {
  sources: NAMES,
  sinks: NAMES,
  mode: oneOf(MODES),
  cutOff: COUNT,
  remove: oneOf(REMOVALS),
  within: [
    (value) => isName(value) && parseMargin(String(value)) !== undefined,
    "a percentage such as '10%', or a weight of 0 or more",
  ],
} satisfies Record<string, Rule>;

export function oneOf(choices: readonly string[]): Rule {
  return [(value) => choices.includes(value as string), `one of '${choices.join("', '")}'`];
}

export function mismatch(what: string, wanted: string, value: unknown): string {
  return `${what} must be ${wanted}, not ${shown(value)}.`;
}

function shown(value: unknown, isInside = false): string {
  if (typeof value === 'string')
    return `'${printable(value.slice(0, SHOWN_LENGTH))}${value.length > SHOWN_LENGTH ? '…' : ''}'`;
  if (Array.isArray(value) && !isInside) {
    const items = value.slice(0, SHOWN_ITEMS).map((item) => shown(item, true));
    return `[${items.join(', ')}${value.length > SHOWN_ITEMS ? ', …' : ''}]`;
  }
  return Object(value) === value ? typeName(value) : String(value);
}

function typeName(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** Throws a TypeError for the first of the object's optional fields that breaks its rule. */
export function checkFields(what: string, object: unknown, rules: Record<string, Rule>): void {
  if (!isObject(object)) throw new TypeError(mismatch(what, 'an object', object));
  for (const [field, [accepts, wanted]] of Object.entries(rules)) {
    const value = object[field];
    if (value !== undefined && !accepts(value)) throw new TypeError(mismatch(`${what}.${field}`, wanted, value));
  }
}
