// What a pack of level 0 is made from, and how that differs from what an earlier bake of it was made from.

import { deflateSync, inflateSync } from 'fflate';
import { utf8 } from '../../base/byte-writer.js';
import { type Address, keyOf } from '../format/address.js';
import type { ChunkHashes } from './chunk-stamps.js';
import { hashOf } from './hashes.js';
import type { LeafPack } from './leaf-pack.js';
import type { PackFiles } from './pack-files.js';
import type { Job, PackRecord } from './recipe.js';
import { chunksPath } from './records.js';

export interface LeafInputs extends Pick<PackRecord, 'fingerprint' | 'stamps' | 'chunks'> {
  /** An earlier bake with the same settings and edits, and a test for the tiles whose chunks have changed since. */
  earlier?: { record: PackRecord; isStale: (tile: Address) => boolean };
}

interface ChunksFile {
  /** A hash of the settings and the edits. */
  base: string;
  hashes: ChunkHashes;
}

export async function inputsOf(leaf: LeafPack, { pack, earlier }: Job, files: PackFiles): Promise<LeafInputs> {
  const { base, gameChunks, range } = leaf;
  if (!gameChunks) return { fingerprint: base };
  const stamped = await gameChunks.stampsIn(range);
  const stamps = hashOf(base + stamped.hash);
  // What kept a chunk from being read may have passed, so all of its pack is read again.
  const trusted = earlier.filter(({ unreadable }) => !unreadable).reverse();
  const same = stamped.isCertain && trusted.find((record) => record.stamps === stamps);
  if (same && (await files.areIntact(same))) return { fingerprint: same.fingerprint, stamps, chunks: same.chunks };

  const before = await findComparable(trusted, base, files);
  const hashes = await gameChunks.hashesOf(stamped, before?.hashes ?? {});
  const chunks = await files.write(chunksPath, pack, deflateSync(utf8(JSON.stringify({ base, hashes })), { level: 1 }));
  const fingerprint = hashOf(
    base +
      Object.entries(hashes)
        .map(([key, [, content]]) => `${key} ${content}`)
        .join(),
  );
  return {
    fingerprint,
    stamps,
    chunks,
    earlier: before && { record: before.record, isStale: staleTest(before.hashes, hashes) },
  };
}

async function findComparable(records: PackRecord[], base: string, files: PackFiles) {
  for (const record of records) {
    const bytes = record.chunks && (await files.read(chunksPath, record, record.chunks));
    const file = bytes && (JSON.parse(new TextDecoder().decode(inflateSync(bytes))) as ChunksFile);
    if (file && file.base === base) return { record, hashes: file.hashes };
  }
  return undefined;
}

/** A tile depends on its own four chunks, and on those that touch them. */
function staleTest(before: ChunkHashes, after: ChunkHashes): (tile: Address) => boolean {
  const stale = new Set<string>();
  for (const key of Object.keys({ ...before, ...after })) {
    if (before[key]?.[1] === after[key]?.[1]) continue;
    const [x, z] = key.split(' ').map(Number);
    for (const dz of [-1, 1])
      for (const dx of [-1, 1]) stale.add(keyOf({ level: 0, x: (x + dx) >> 1, z: (z + dz) >> 1 }));
  }
  return (tile) => stale.has(keyOf(tile));
}
