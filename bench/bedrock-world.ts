// Makes a Bedrock world of any size, from the chunks of a real one. Its tables are laid out as the game's are.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { int32s } from '../src/base/byte-writer.js';
import { getOrMake } from '../src/base/get-or-make.js';
import { parseKey, Tag } from '../src/minecraft/bedrock/records.js';
import { type Folder, openInput } from '../src/minecraft/input/files.js';
import { checksumOf } from '../src/minecraft/leveldb/checksum.js';
import { Database } from '../src/minecraft/leveldb/database.js';
import type { Entry } from '../src/minecraft/leveldb/entries.js';
import { pathOf } from '../src/minecraft/leveldb/version.js';
import { BEDROCK_FOLDER } from '../test/support/samples.js';

type Pair = [key: Buffer, value: Uint8Array];

const [BLOCK_BYTES, TABLE_BYTES] = [160 * 1024, 2 * 2 ** 20];
/** A write with the sequence number 1. */
const TRAILER = [1, 1, 0, 0, 0, 0, 0, 0];

const bytesOf = (...parts: (Uint8Array | number[])[]): Buffer => Buffer.concat(parts.map((part) => Buffer.from(part)));
const varint = (value: number): number[] => (value < 128 ? [value] : [(value & 127) | 128, ...varint(value >>> 7)]);
const sized = (bytes: Uint8Array): Buffer => bytesOf(varint(bytes.length), bytes);

/** A square of about `chunkCount` chunks. Returns how many it has. */
export async function writeBedrockWorld(folder: string, chunkCount: number): Promise<number> {
  const files = (await openInput(readFileSync(join(BEDROCK_FOLDER, '2000world.mcworld')))) as Folder;
  const chunks = new Map<string, Entry[]>();
  for (const entry of await (await Database.open(files, 'db/')).find(new Uint8Array())) {
    const position = parseKey(entry.key)?.position;
    if (position) getOrMake(chunks, String(position), (): Entry[] => []).push(entry);
  }
  const models = [...chunks.values()].filter((entries) => entries.some(({ key }) => key[8] === Tag.subchunk));
  const side = Math.round(Math.sqrt(chunkCount));
  const pairs = Array.from({ length: side ** 2 }, (_, at) =>
    models[at % models.length].map(({ key, value }): Pair => [
      bytesOf(int32s(at % side, Math.floor(at / side)), key.subarray(8), TRAILER),
      value!,
    ]),
  );
  mkdirSync(join(folder, 'db'), { recursive: true });
  writeDatabase(
    join(folder, 'db/'),
    pairs.flat().sort(([a], [b]) => Buffer.compare(a, b)),
  );
  return side ** 2;
}

function writeDatabase(folder: string, pairs: Pair[]): void {
  const edits = [bytesOf([2, 1])];
  for (let at = 0, number = 2; at < pairs.length; number++) {
    const [blocks, index, first] = [[] as Buffer[], [] as Pair[], pairs[at][0]];
    let size = 0;
    const addBlock = (own: Pair[]): Buffer => {
      const entries = own.flatMap(([key, value]) => [[0, ...varint(key.length), ...varint(value.length)], key, value]);
      const body = bytesOf(deflateRawSync(bytesOf(...entries, int32s(0, 1))), [4]);
      blocks.push(body, bytesOf(int32s(checksumOf(body))));
      return bytesOf(varint((size += body.length + 4) - body.length - 4), varint(body.length - 1));
    };
    while (at < pairs.length && size < TABLE_BYTES) {
      const start = at;
      for (let plain = 0; at < pairs.length && plain < BLOCK_BYTES; at++) plain += pairs[at][1].length;
      index.push([pairs[at - 1][0], addBlock(pairs.slice(start, at))]);
    }
    const handles = bytesOf(addBlock([]), addBlock(index));
    const table = bytesOf(
      ...blocks,
      handles,
      new Uint8Array(40 - handles.length),
      Buffer.from('57fb808b247547db', 'hex'),
    );
    writeFileSync(pathOf(folder, number, 'ldb'), table);
    edits.push(bytesOf([7, 1], varint(number), varint(table.length), sized(first), sized(pairs[at - 1][0])));
  }
  const record = bytesOf([1], ...edits);
  writeFileSync(
    join(folder, 'MANIFEST-000001'),
    bytesOf(int32s(checksumOf(record)), int32s(record.length - 1).subarray(0, 2), record),
  );
  writeFileSync(join(folder, 'CURRENT'), 'MANIFEST-000001\n');
}
