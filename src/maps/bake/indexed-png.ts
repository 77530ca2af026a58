// Square PNGs with a palette, whose entry 0 is clear. They are packed by the tiles' own deflate, which is several times as
// fast as a library's in JavaScript, and unlike zlib gives the same bytes on every machine.

import { inflateSync } from 'node:zlib';
import { joinBytes, utf8 } from '../../base/byte-writer.js';
import { crc32 } from '../../base/checksum.js';
import { deflate } from '../../columns/kernels.js';

export interface IndexedImage {
  /** Red, green and blue for each entry. */
  palette: Uint8Array;
  /** Each row starts with a zero, which to PNG says that it is not filtered. */
  rows: Uint8Array;
}

const SIGNATURE = Uint8Array.of(0x89, ...utf8('PNG\r\n\x1a\n'));
/** 8 bits for a pixel, with a palette, and not interlaced. */
const LAYOUT = Uint8Array.of(8, 3, 0, 0, 0);
const ZLIB_HEADER = Uint8Array.of(0x78, 0x9c);
const ADLER_MODULUS = 65_521;

export function encodeIndexedPng({ palette, rows }: IndexedImage, side: number): Uint8Array {
  return joinBytes([
    SIGNATURE,
    chunkOf('IHDR', bigEndian(side), bigEndian(side), LAYOUT),
    chunkOf('PLTE', palette),
    chunkOf('tRNS', Uint8Array.of(0)),
    chunkOf('IDAT', ZLIB_HEADER, deflate([rows]), bigEndian(adler32(rows, side + 1))),
    chunkOf('IEND'),
  ]);
}

/** For the PNGs of `encodeIndexedPng` alone. */
export function decodeIndexedPng(bytes: Uint8Array): IndexedImage {
  const [view, chunks] = [new DataView(bytes.buffer, bytes.byteOffset), [] as Uint8Array[]];
  for (let at = SIGNATURE.length; at < bytes.length; at += view.getUint32(at) + 12)
    chunks.push(bytes.subarray(at + 8, at + 8 + view.getUint32(at)));
  return { palette: chunks[1], rows: inflateSync(chunks[3]) };
}

function chunkOf(type: string, ...parts: Uint8Array[]): Uint8Array {
  const body = joinBytes([utf8(type), ...parts]);
  return joinBytes([bigEndian(body.length - type.length), body, bigEndian(crc32(body))]);
}

function bigEndian(value: number): Uint8Array {
  return Uint8Array.of(value >> 24, value >> 16, value >> 8, value);
}

/** The sums are reduced after each row, which is soon enough for 32 bits. */
function adler32(rows: Uint8Array, rowBytes: number): number {
  let low = 1;
  let high = 0;
  for (let start = 0; start < rows.length; start += rowBytes) {
    for (let at = start; at < start + rowBytes; at++) high += low += rows[at];
    low %= ADLER_MODULUS;
    high %= ADLER_MODULUS;
  }
  return (high << 16) | low;
}
