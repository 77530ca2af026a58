// Minecraft's three compression formats. Each decoder stops at a limit, and verifies the checksum.

import { Inflate } from 'fflate';
import { xxHash32 } from 'js-xxhash';
import { joinBytes } from '../../base/byte-writer.js';
import { crc32 } from '../../base/checksum.js';
import { messageOf, VoxelightError } from '../../base/errors.js';
import { NODE_ZLIB } from '../../base/node-zlib.js';
import { cutShort, damaged, oversized } from '../input/errors.js';

/** A piece of this size inflates to at most about 16 MB, so a bomb is caught soon after the limit. */
const PIECE_BYTES = 16_384;
const USUAL_CHUNK_BYTES = 2 ** 16;
const USUAL_BLOCK_BYTES = 2 ** 18;
const GzipFlag = { headerChecksum: 2, extra: 4, name: 8, comment: 16 };

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function isZlib([method, flags]: Uint8Array): boolean {
  return (method & 15) === 8 && (method * 256 + flags) % 31 === 0;
}

export function gunzip(bytes: Uint8Array, maxBytes: number): Uint8Array {
  if (!isGzip(bytes)) throw damaged('it is not gzip data');
  const flags = bytes[3];
  let start = 10;
  if (flags & GzipFlag.extra) start += 2 + bytes[start] + bytes[start + 1] * 256;
  for (const text of [GzipFlag.name, GzipFlag.comment]) if (flags & text) start = bytes.indexOf(0, start) + 1;
  if (flags & GzipFlag.headerChecksum) start += 2;
  const plain = inflate(bytes.subarray(start), maxBytes);
  checkTrailer(bytes, crc32(plain), true);
  return plain;
}

export function unzlib(bytes: Uint8Array, maxBytes: number): Uint8Array {
  try {
    if (NODE_ZLIB) return NODE_ZLIB.inflateSync(bytes, { maxOutputLength: maxBytes, chunkSize: USUAL_CHUNK_BYTES });
  } catch {
    // The code below says what is wrong, in the same words everywhere.
  }
  if (!isZlib(bytes)) throw damaged('it is not zlib data');
  const plain = inflate(bytes.subarray(2), maxBytes);
  checkTrailer(bytes, adler32(plain), false);
  return plain;
}

/** Deflate with no header and no checksum. */
export function inflateRaw(bytes: Uint8Array, maxBytes: number): Uint8Array {
  try {
    if (NODE_ZLIB) return NODE_ZLIB.inflateRawSync(bytes, { maxOutputLength: maxBytes, chunkSize: USUAL_BLOCK_BYTES });
  } catch {
    // As above.
  }
  return inflate(bytes, maxBytes);
}

function checkUnpackedSize(byteCount: number, maxBytes: number): void {
  if (byteCount > maxBytes) throw oversized(`it unpacks to more than ${maxBytes / 2 ** 20} MiB`);
}

function inflate(bytes: Uint8Array, maxBytes: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  let byteCount = 0;
  const inflater = new Inflate((piece) => {
    checkUnpackedSize((byteCount += piece.length), maxBytes);
    pieces.push(piece);
  });
  try {
    for (let from = 0; from < bytes.length; from += PIECE_BYTES)
      inflater.push(bytes.subarray(from, from + PIECE_BYTES));
  } catch (cause) {
    throw cause instanceof VoxelightError ? cause : damaged(`its packed data is damaged (${messageOf(cause)})`, cause);
  }
  // The checksum of empty data is so simple that it would be found in any stream.
  if (byteCount === 0) throw damaged('it is cut short');
  return pieces.length === 1 ? pieces[0] : joinBytes(pieces);
}

/** Some writers leave bytes after the stream, so the checksum is looked for from the end backwards. */
function checkTrailer(bytes: Uint8Array, checksum: number, isLittleEndian: boolean): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = bytes.length - 4; at >= 0; at--) if (view.getInt32(at, isLittleEndian) === checksum) return;
  throw damaged('it is cut short or damaged, as its checksum is wrong');
}

function adler32(bytes: Uint8Array): number {
  const MODULUS = 65_521;
  /** A stretch of this many bytes cannot overflow the sums' 31 bits. */
  const STRETCH = 2048;
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; low %= MODULUS, high %= MODULUS) {
    for (const end = Math.min(bytes.length, at + STRETCH); at < end; at++)
      high = (high + (low = (low + bytes[at]) | 0)) | 0;
  }
  return (high << 16) | low;
}

const LZ4_SIGNATURE = 'LZ4Block';
const LZ4_HEADER_BYTES = 21;
const Lz4Method = { stored: 1, packed: 2 };
/** A block's checksum is the low 28 bits of the xxHash of its plain bytes, with this seed. */
const LZ4_SEED = 0x9747b28c;
const LZ4_CHECKSUM_MASK = 2 ** 28 - 1;

/** The framing of the library lz4-java, which is not LZ4's standard one. */
export function unpackLz4(bytes: Uint8Array, maxBytes: number): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const blocks: Uint8Array[] = [];
  for (let at = 0, byteCount = 0; ;) {
    if (at + LZ4_HEADER_BYTES > bytes.length) throw cutShort();
    if (String.fromCharCode(...bytes.subarray(at, at + 8)) !== LZ4_SIGNATURE) throw damaged('it is not LZ4 data');
    const method = bytes[at + 8] >> 4;
    const [packedSize, size, checksum] = [9, 13, 17].map((offset) => view.getUint32(at + offset, true));
    if (size === 0 && packedSize === 0) return joinBytes(blocks);
    checkUnpackedSize((byteCount += size), maxBytes);
    const packed = bytes.subarray(at + LZ4_HEADER_BYTES, (at += LZ4_HEADER_BYTES + packedSize));
    // One byte of LZ4 expands to at most 255 bytes.
    const isPossible =
      method === Lz4Method.stored ? size === packed.length : method === Lz4Method.packed && size <= packed.length * 255;
    if (!isPossible) throw damaged('an LZ4 block has a wrong header');
    const plain = method === Lz4Method.stored ? packed : unpackLz4Block(packed, size);
    if ((xxHash32(plain, LZ4_SEED) & LZ4_CHECKSUM_MASK) !== checksum) throw damaged("an LZ4 block's checksum is wrong");
    blocks.push(plain);
  }
}

/** A block is sequences of literal bytes, each followed by a copy of earlier output. A token has both lengths. */
function unpackLz4Block(packed: Uint8Array, size: number): Uint8Array {
  const plain = new Uint8Array(size);
  let [from, to] = [0, 0];
  const lengthOf = (nibble: number): number => {
    let length = nibble;
    for (let more = nibble === 15; more && from < packed.length; more = packed[from++] === 255) length += packed[from];
    return length;
  };
  while (from < packed.length) {
    const token = packed[from++];
    const literals = lengthOf(token >> 4);
    if (to + literals > size || from + literals > packed.length) break;
    for (const end = to + literals; to < end;) plain[to++] = packed[from++];
    if (from === packed.length && to === size) return plain;
    const distance = packed[from++] | (packed[from++] << 8);
    const end = to + 4 + lengthOf(token & 15);
    if (distance === 0 || distance > to || end > size) break;
    for (; to < end; to++) plain[to] = plain[to - distance];
  }
  throw damaged('an LZ4 block is damaged');
}
