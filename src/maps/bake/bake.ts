// Publishes a scene as tiles. The command line is its only user: it is not part of the library's API.

import { readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { looksPath, packPath } from '../format/address.js';
import { FORMAT, type Manifest, type Presentation, VERSION } from '../format/manifest.js';
import { hashOf, readIfIntact } from './hashes.js';
import { MapFolder, pathsOf } from './map-folder.js';
import { type BakeInput, type ContentOptions, type Plan, planBake } from './plan.js';
import { Pool } from './pool.js';
import { Pyramid, type RunOptions, topLevelOf } from './pyramid.js';
import { type PackRecord, SKIP_REASONS, type SkipCounts } from './recipe.js';
import { sortRecords } from './records.js';
import {
  isInShard,
  isShardText,
  nameOfShard,
  parseShard,
  readShards,
  type Shard,
  SHARD_FORMAT,
  SHARD_LEVELS,
  type ShardFile,
  shardPathsIn,
} from './shards.js';
import { WHOLE_MAP } from './work-folder.js';

export interface PublishOptions extends RunOptions {
  /** The viewer's HTML. */
  page: string;
  /** Default: the number of usable cores. */
  threads?: number;
}

export interface Summary {
  /** The number of packs, including empty ones. */
  packCount: number;
  reusedCount: number;
  byteCount: number;
  /** The game chunks that were skipped, by reason. `keptCount` of them kept their cells from the previous map. */
  skipped: SkipCounts;
  keptCount: number;
}

type BakeOptions = PublishOptions & ContentOptions & { shard?: Shard };
/** `isLive` accepts shards that saw a save at different moments. */
type MergeOptions = PublishOptions & { isLive?: boolean };

export async function bake(input: BakeInput, options: BakeOptions): Promise<Summary> {
  const plan = await planBake(input, options);
  const { shard } = options;
  const momentHash = shard && (await plan.hashMoment());
  const listPath = shard && `${nameOfShard(shard)}.json`;
  return inFolder(options, shard ? nameOfShard(shard) : WHOLE_MAP, async (folder, pool, earlier) => {
    const list = listPath && (await folder.readOwn(listPath, isShardText));
    const listed = (list && parseShard(list)?.records) || [];
    const pyramid = new Pyramid(folder, pool, plan.recipe, [...earlier, ...listed], options);
    await pyramid.bakeLeaves(
      plan.leaves.filter((pack) => !shard || isInShard(pack, shard)),
      plan.editsOf,
    );
    if (shard) {
      await folder.write(looksPath(plan.presentation.looks.hash), plan.looks);
      await folder.write(listPath!, JSON.stringify(shardFileOf(shard, plan, momentHash!, pyramid.records)));
      const used = new Set(pathsOf([...pyramid.records, ...folder.published]));
      await folder.remove(pathsOf(listed).filter((path) => !used.has(path)));
    } else {
      await finish(pyramid, folder, plan, options);
    }
    return summaryOf(pyramid, folder);
  });
}

/** Makes a map of the shards in some folders, one of which may be the output. It needs nothing of their input. */
export async function merge(folders: string[], options: MergeOptions): Promise<Summary> {
  const shards = await readShards(folders, options.isLive ?? false);
  const { presentation, recipe } = shards[0].common;
  return inFolder(options, WHOLE_MAP, async (folder, pool, earlier) => {
    const pyramid = new Pyramid(folder, pool, recipe, earlier, options);
    for (const { tiles, records } of shards) {
      for (const record of records.filter(({ hash }) => hash)) {
        const path = packPath(record, record.hash!);
        await folder.write(path, await readShared(tiles, path, record.hash!));
      }
    }
    await pyramid.adopt(shards.flatMap(({ records }) => records));
    const { hash } = presentation.looks;
    const looks = await readShared(shards[0].tiles, looksPath(hash), hash);
    await finish(pyramid, folder, { presentation, looks }, options);
    return summaryOf(pyramid, folder);
  });
}

/** `work` gets the records of all packs that earlier runs may have left in the folder. */
async function inFolder<Result>(
  { output, threads }: PublishOptions,
  role: string,
  work: (folder: MapFolder, pool: Pool, earlier: PackRecord[]) => Promise<Result>,
) {
  const folder = await MapFolder.open(output, role);
  const pool = new Pool(threads);
  let hasFinished = false;
  try {
    const result = await work(folder, pool, [...folder.published, ...(await folder.work.earlierRecords())]);
    hasFinished = true;
    return result;
  } finally {
    await pool.close();
    await folder.work.close(hasFinished);
  }
}

/** Bakes the levels that shards leave out, and publishes. */
async function finish(
  pyramid: Pyramid,
  folder: MapFolder,
  { presentation, looks }: { presentation: Presentation; looks: Uint8Array },
  { page, onWarning }: PublishOptions,
): Promise<void> {
  // A mistaken box or dimension must not take the place of a good map. Props alone make a map too.
  if (!pyramid.bounds && presentation.hasGround)
    throw new Error('There are no blocks to publish. If the folder had a map, it still has it.');
  const bounds = pyramid.bounds ?? { min: [0, 0, 0], max: [0, 0, 0] };
  const topLevel = topLevelOf(bounds);
  for (let level = SHARD_LEVELS; level <= topLevel; level++) await pyramid.bakeLevel(level);
  const roots = sortRecords(pyramid.records).flatMap(({ level, x, z, hash }) =>
    level === topLevel && hash ? { x, z, hash } : [],
  );
  const manifest: Manifest = { format: FORMAT, version: VERSION, ...presentation, bounds, topLevel, roots };
  await folder.write(looksPath(presentation.looks.hash), looks);
  await folder.publish(manifest, pyramid.records, page, onWarning);
  for (const path of await shardPathsIn(folder.tiles)) if (isShardText(await readFile(path, 'utf8'))) await rm(path);
}

function shardFileOf(
  shard: Shard,
  { presentation, recipe, leaves, worldHash }: Plan,
  momentHash: string,
  records: PackRecord[],
): ShardFile {
  const { blocks, hasGround, keepsCaves, settingsHash, lineage } = recipe;
  const common = {
    presentation,
    recipe: { blocks, hasGround, keepsCaves, settingsHash, lineage },
    worldHash,
  };
  return {
    format: SHARD_FORMAT,
    version: VERSION,
    ...shard,
    common,
    extentHash: hashOf(JSON.stringify(leaves)),
    momentHash,
    records: sortRecords(records),
  };
}

async function readShared(tiles: string, path: string, hash: string): Promise<Uint8Array> {
  const bytes = await readIfIntact(join(tiles, path), hash);
  if (bytes) return bytes;
  throw new Error(`${join(tiles, path)} is missing or damaged. Copy or bake that shard again.`);
}

async function summaryOf({ records, reusedCount }: Pyramid, folder: MapFolder): Promise<Summary> {
  let byteCount = 0;
  for (const path of pathsOf(records)) byteCount += (await stat(join(folder.tiles, path))).size;
  const total = (countOf: (record: PackRecord) => number | undefined): number =>
    records.reduce((sum, record) => sum + (countOf(record) ?? 0), 0);
  const skipped = Object.fromEntries(
    SKIP_REASONS.map((reason) => [reason, total((record) => record.skipped?.[reason])]),
  );
  return { packCount: records.length, reusedCount, byteCount, skipped, keptCount: total((record) => record.keptCount) };
}
