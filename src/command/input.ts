import { closeSync, fstatSync, openSync, readdirSync, readSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { companionAmong, mayHaveCompanion } from '../formats/companions';
import type { NodeFile } from '../formats/format';
import { LARGE_BYTES, openingRefusal, readBytes } from '../formats/read';
import { sizeRefusal } from '../formats/refusals';
import type { Diagnostic } from '../graph/diagnostic';
import { MAX_TEXT_BYTES } from '../graph/limits';
import type { Reading } from '../graph/reading';
import { blocking } from './blocking';
import { errorCode, ExitCode, reasonOf, Refusal } from './exit';
import type { Request } from './request';

const STANDARD_INPUT = '-';

const REASONS = new Map([
  ['ENOENT', 'There is no such file. Check its name and the current folder.'],
  ['EISDIR', 'This is a folder. Name a file in it.'],
]);

type OpeningCheck = (opening: Uint8Array) => Diagnostic | undefined;

export function readInput({ file, positionsFile, readOptions }: Request): Reading {
  const options = { ...readOptions, fileName: file };
  const bytes = load(file, (opening) => openingRefusal(opening, options));
  const positions =
    positionsFile === undefined
      ? companionOf(file)
      : { fileName: basename(positionsFile), content: load(positionsFile), isNamed: true };
  return readBytes(bytes, { ...options, positions });
}

/** The table of nodes beside the file. Nobody asked for it, so one that cannot be loaded is no error. */
function companionOf(file: string): NodeFile | undefined {
  if (!mayHaveCompanion(basename(file))) return undefined;
  try {
    const fileName = companionAmong(basename(file), readdirSync(dirname(file)));
    return fileName === undefined
      ? undefined
      : { fileName, content: load(join(dirname(file), fileName)), isNamed: false };
  } catch {
    return undefined;
  }
}

/** `file:line:column: message`, which editors and terminals turn into a link. */
export function located(file: string, { severity, place, message }: Diagnostic): string {
  const name = file === STANDARD_INPUT ? '<stdin>' : file;
  const where = place ? `${name}:${place.line}:${place.column}` : name;
  return `${where}: ${severity === 'error' ? '' : `${severity}: `}${message}`;
}

export function inputError(file: string, diagnostic: Diagnostic): Refusal {
  return new Refusal(ExitCode.badInput, [located(file, diagnostic)]);
}

function load(file: string, refusalOf?: OpeningCheck): Uint8Array {
  let descriptor = 0;
  try {
    if (file !== STANDARD_INPUT) descriptor = openSync(file, 'r');
    return readWithinLimit(file, descriptor, refusalOf);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const message = REASONS.get(errorCode(error) ?? '') ?? `It cannot be read: ${reasonOf(error)}.`;
    throw inputError(file, { severity: 'error', code: 'unreadable', message });
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

/**
 * A file is refused by its size before any of it is read; a pipe, which has none, as soon as it passes the limit.
 * Either is refused by its opening before much of it is read.
 */
function readWithinLimit(file: string, descriptor: number, refusalOf?: OpeningCheck): Uint8Array {
  const refuse = (refusal?: Diagnostic): void => {
    if (refusal) throw inputError(file, refusal);
  };
  const { size } = fstatSync(descriptor);
  refuse(sizeRefusal(size));
  // Memory is not spent until it is written to. One byte to spare shows whether the end has come.
  let buffer = Buffer.allocUnsafeSlow((size || LARGE_BYTES) + 1);
  let length = fill(buffer.subarray(0, LARGE_BYTES + 1), 0, descriptor);
  if (length > LARGE_BYTES) {
    refuse(refusalOf?.(buffer));
    length = fill(buffer, length, descriptor);
  }
  while (length === buffer.length) {
    refuse(sizeRefusal(length));
    const larger = Buffer.allocUnsafeSlow(Math.min(8 * length, MAX_TEXT_BYTES + 1));
    buffer.copy(larger);
    buffer = larger;
    length = fill(buffer, length, descriptor);
  }
  return buffer.subarray(0, length);
}

/** Reads on from `length` until the buffer is full or the input ends, and gives the new length. */
function fill(buffer: Uint8Array, length: number, descriptor: number): number {
  while (length < buffer.length) {
    const count = blocking(() => readSync(descriptor, buffer, length, buffer.length - length, null));
    if (count === 0) break;
    length += count;
  }
  return length;
}
