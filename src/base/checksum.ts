import { NODE_ZLIB } from './node-zlib.js';

const TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/** CRC-32 as in zip and PNG, as a signed number. */
export function crc32(bytes: Uint8Array): number {
  return NODE_ZLIB?.crc32 ? NODE_ZLIB.crc32(bytes) | 0 : crc32ByTable(bytes);
}

export function crc32ByTable(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ TABLE[(crc ^ bytes[at]) & 255];
  return ~crc;
}
