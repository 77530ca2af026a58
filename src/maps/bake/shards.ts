// A shard bakes levels 0 and 1 of its share of the world, and lists them in a file for the merge.

import { readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import * as v from 'valibot';
import { getOrMake } from '../../base/get-or-make.js';
import { type BlockName, isBlockName } from '../../world/block-types/variants.js';
import { explain, readBytes } from '../disk/files.js';
import { type Address, parentOf } from '../format/address.js';
import { Hash, Presentation, VERSION } from '../format/manifest.js';
import { MapName, PLAIN_ID } from '../format/site.js';
import { RecordSchema } from './records.js';

/** `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

export const SHARD_FORMAT = 'voxelight-shard';
export const SHARD_LEVELS = 2;

const name = v.custom<BlockName>(isBlockName);
const ShardFile = v.object({
  format: v.literal(SHARD_FORMAT),
  version: v.literal(VERSION),
  index: v.number(),
  count: v.number(),
  /** The fields that all shards of one bake agree on. */
  common: v.object({
    map: v.optional(MapName, { id: PLAIN_ID }),
    /** The map's place among those that were baked together. */
    rank: v.optional(v.number(), 0),
    presentation: Presentation,
    recipe: v.object({
      blocks: v.array(
        v.object({
          name,
          coarse: v.nullable(name),
          color: v.optional(v.strictTuple([v.number(), v.number(), v.number(), v.number()])),
          isOpaque: v.boolean(),
          isGrass: v.boolean(),
          isLamp: v.boolean(),
        }),
      ),
      hasGround: v.boolean(),
      keepsCaves: v.boolean(),
      settingsHash: Hash,
      lineage: v.optional(Hash),
      ceiling: v.optional(v.number()),
    }),
    worldHash: Hash,
  }),
  /**
   * Shards agree on these hashes too, unless a save has changed in between. `extentHash` covers the list of level-0
   * packs.
   */
  extentHash: Hash,
  momentHash: Hash,
  records: v.array(RecordSchema),
});
export type ShardFile = v.InferOutput<typeof ShardFile>;

/** `tiles` is the folder that holds the shard file. */
export type FoundShard = ShardFile & { tiles: string; path: string };

export function nameOfShard({ index, count }: Shard): string {
  return `shard-${index}-of-${count}`;
}

/**
 * Packs of level 1 are dealt out in slanted stripes, so each shard gets an even share of any area. A pack stays with
 * its shard when the world grows.
 */
export function isInShard(leaf: Address, { index, count }: Shard): boolean {
  const { x, z } = parentOf(leaf);
  return (((x + z * Math.ceil(Math.sqrt(count))) % count) + count) % count === index - 1;
}

/** Whether a bake of any release wrote this text. */
export function isShardText(text: string): boolean {
  return text.includes(`"${SHARD_FORMAT}"`);
}

/** Returns undefined for a damaged file, or one of another version. */
export function parseShard(text: string): ShardFile | undefined {
  try {
    return v.parse(ShardFile, JSON.parse(text));
  } catch {
    return undefined;
  }
}

export async function shardPathsIn(tilesFolder: string): Promise<string[]> {
  const names = await readdir(tilesFolder).catch((cause: unknown) =>
    Promise.reject(explain('read', tilesFolder, cause)),
  );
  return names.filter((file) => /^shard-\d+-of-\d+\.json$/.test(file)).map((file) => join(tilesFolder, file));
}

/** Reads the shards in some sites' folders, map by map, and checks that those of each map make up exactly one bake. */
export async function readShards(folders: string[], isLive: boolean): Promise<FoundShard[][]> {
  const byRank = new Map<number, FoundShard[]>();
  for (const folder of folders) {
    const others = (await readdir(join(folder, 'maps')).catch((): string[] => [])).map((id) =>
      join(folder, 'maps', id, 'tiles'),
    );
    const paths = await shardPathsIn(join(folder, 'tiles'));
    for (const tiles of others) paths.push(...(await shardPathsIn(tiles).catch(() => [])));
    if (paths.length === 0)
      throw new Error(`${join(folder, 'tiles')} holds no finished shard. Run "voxelight bake --shard" for it.`);
    for (const path of paths) {
      const shard = parseShard(String(await readBytes(path)));
      if (!shard) throw new Error(`${path} is damaged, or from another release. Bake that shard again.`);
      getOrMake(byRank, shard.common.rank, (): FoundShard[] => []).push({ ...shard, tiles: dirname(path), path });
    }
  }
  return [...byRank].sort(([a], [b]) => a - b).map(([, shards]) => checkShards(shards, isLive));
}

function checkShards(shards: FoundShard[], isLive: boolean): FoundShard[] {
  const [first] = shards;
  const byIndex = new Map<number, FoundShard>();
  for (const shard of shards) {
    const twin = byIndex.get(shard.index) ?? shard;
    const differs = (other: ShardFile, part: keyof ShardFile): boolean =>
      JSON.stringify(shard[part]) !== JSON.stringify(other[part]);
    const stranger = differs(first, 'count') || differs(first, 'common') ? first : differs(twin, 'records') && twin;
    if (stranger)
      throw new Error(`${stranger.path} and ${shard.path} are not of one bake: their inputs or options differ.`);
    if (!isLive && (differs(first, 'extentHash') || differs(first, 'momentHash'))) {
      throw new Error(
        `${first.path} and ${shard.path} are not of one bake: the save was not the same for both. Bake all shards again from one copy of it, or add --live if a server was running on it.`,
      );
    }
    byIndex.set(shard.index, shard);
  }
  const missing = Array.from({ length: first.count }, (_, at) => at + 1).filter((index) => !byIndex.has(index));
  if (missing.length > 0)
    throw new Error(
      `Of ${first.count} shards, these are missing: ${missing.slice(0, 20).join(', ')}${missing.length > 20 ? '…' : ''}.`,
    );
  return [...byIndex.values()];
}
