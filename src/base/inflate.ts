import { Unzlib } from 'fflate';
import { joinBytes } from './byte-writer.js';

/**
 * Input is fed in pieces of this size. Each inflates to at most about 4 MB, so a bomb is caught soon after the limit.
 */
const PIECE_BYTES = 4096;

/**
 * Inflates a zlib stream that is given in parts, and throws unless the result has a length in the range. Memory grows
 * only with the data that is really there, so a file that lies about its size costs nothing.
 */
export function inflateZlib(parts: Uint8Array[], minBytes: number, maxBytes: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  let byteCount = 0;
  const inflater = new Unzlib((piece) => {
    byteCount += piece.length;
    if (byteCount > maxBytes) throw new Error('it holds more data than its size calls for');
    pieces.push(piece);
  });
  for (const part of parts) {
    for (let from = 0; from < part.length; from += PIECE_BYTES) inflater.push(part.subarray(from, from + PIECE_BYTES));
  }
  if (byteCount < minBytes) throw new Error('it holds less data than its size calls for');
  return joinBytes(pieces);
}
