import { Gunzip } from 'fflate/browser';
import { joinedBytes } from './decode';

/** Deflate packs at most 1,032 to 1, so one such piece unpacks to 17 MB at most. */
const PIECE_BYTES = 1 << 14;
/** Each member of a gzip file ends with the CRC-32 and the length of its content. */
const TRAILER_BYTES = 8;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

type Unpacked = Uint8Array | 'too-large' | 'damaged';

/** Unpacks piece by piece, so that it stops soon after the content passes `limit` bytes. */
export function gunzip(packed: Uint8Array, limit: number): Unpacked {
  let unpacked = unpackMembers(packed, limit);
  // Zeros may fill up the last block of a file. Up to three of them belong to the length in the trailer.
  const firstZero = packed.findLastIndex((byte) => byte !== 0) + 1;
  for (let end = Math.min(firstZero + 3, packed.length - 1); end >= firstZero && unpacked === 'damaged'; end--) {
    unpacked = unpackMembers(packed.subarray(0, end), limit);
  }
  return unpacked;
}

function unpackMembers(packed: Uint8Array, limit: number): Unpacked {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const pieces: Uint8Array[] = [];
  let length = 0;
  let crc = 0;
  let isWhole = true;
  // fflate does not check the sums, and a changed digit would pass for a weight.
  const checkMember = (end: number): void => {
    isWhole &&= view.getInt32(end - TRAILER_BYTES, true) === crc;
    crc = 0;
  };
  const stream = new Gunzip((piece) => {
    pieces.push(piece);
    length += piece.length;
    crc = crc32(piece, crc);
  });
  stream.onmember = checkMember;
  try {
    for (let start = 0; start < packed.length; start += PIECE_BYTES) {
      stream.push(packed.subarray(start, start + PIECE_BYTES), start + PIECE_BYTES >= packed.length);
      if (length > limit) return 'too-large';
    }
    checkMember(packed.length);
  } catch {
    return 'damaged';
  }
  return isWhole ? joinedBytes(pieces) : 'damaged';
}

function crc32(bytes: Uint8Array, before: number): number {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc;
}
