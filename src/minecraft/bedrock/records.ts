// A Bedrock chunk is several records of the database. Their keys are x, z, the dimension unless it is the overworld, a
// tag, and for a subchunk its y.

import { int32s, joinBytes } from '../../base/byte-writer.js';
import { WORLD_LIMIT } from '../../voxels/space.js';
import { type ChunkPosition, GAME_CHUNK_SIZE } from '../anvil/region.js';
import { Cursor } from '../leveldb/entries.js';

/** As a `StoredChunk`'s compression, which in a region file is a byte: its bytes are from `joinRecords`. */
export const BEDROCK_RECORDS = -1;
export const Tag = {
  biomes: 43,
  flatBiomes: 45,
  subchunk: 47,
  oldTerrain: 48,
  blockEntities: 49,
  entities: 50,
  progress: 54,
};
export const DIMENSION_COUNT = 3;

export interface ChunkRecord {
  tag: number;
  y: number;
  bytes: Uint8Array;
}

export interface ChunkKey {
  position: ChunkPosition;
  dimension: number;
  tag: number;
  y: number;
}

const TAGS = new Set(Object.values(Tag));

export function prefixOf(position: ChunkPosition, dimension: number): Uint8Array {
  return dimension === 0 ? int32s(...position) : int32s(...position, dimension);
}

/** Undefined for a key that is not of a chunk, or is of a record that we have no use for. */
export function parseKey(key: Uint8Array): ChunkKey | undefined {
  const tagAt = key.length < 13 ? 8 : 12;
  const tag = key[tagAt];
  if (!TAGS.has(tag) || key.length !== tagAt + (tag === Tag.subchunk ? 2 : 1)) return undefined;
  const place = parsePrefix(key.subarray(0, tagAt));
  return place && { ...place, tag, y: (key[tagAt + 1] << 24) >> 24 };
}

/** The inverse of `prefixOf`. */
export function parsePrefix(prefix: Uint8Array): Pick<ChunkKey, 'position' | 'dimension'> | undefined {
  const [x, z, dimension] = [0, 4, 8].map(
    (at) => prefix[at] | (prefix[at + 1] << 8) | (prefix[at + 2] << 16) | (prefix[at + 3] << 24),
  );
  const isInWorld = Math.max(Math.abs(x), Math.abs(z)) < WORLD_LIMIT / GAME_CHUNK_SIZE / 2;
  return isInWorld && dimension >= 0 && dimension < DIMENSION_COUNT ? { position: [x, z], dimension } : undefined;
}

export function joinRecords(records: ChunkRecord[]): Uint8Array {
  return joinBytes(records.flatMap(({ tag, y, bytes }) => [int32s(tag | (y << 8), bytes.length), bytes]));
}

export function splitRecords(joined: Uint8Array): ChunkRecord[] {
  const records: ChunkRecord[] = [];
  for (const cursor = new Cursor(joined); !cursor.isAtEnd;) {
    const head = cursor.fixed(4);
    records.push({ tag: head & 255, y: head >> 8, bytes: cursor.take(cursor.fixed(4)) });
  }
  return records;
}
