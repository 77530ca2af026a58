// Publishes a scene as tiles. The command line is its only user: it is not part of the library's API.

import { readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { keyOf, listPath, looksPath } from '../format/address.js';
import { FORMAT, type Manifest, type Presentation, VERSION } from '../format/manifest.js';
import { type ListedMap, type MapName, PLAIN_ID } from '../format/site.js';
import { hashOf, readIfIntact } from './hashes.js';
import { MapFolder } from './map-folder.js';
import { readOwn } from './own-files.js';
import { type BakeInput, type ContentOptions, type Plan, planBake } from './plan.js';
import { Pool } from './pool.js';
import { Pyramid, type RunOptions, topLevelOf } from './pyramid.js';
import { type PackRecord, SKIP_REASONS, type SkipCounts } from './recipe.js';
import { filesOf, pathsOf, sortRecords } from './records.js';
import {
  type FoundShard,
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
import { idOfDimension, SiteFolder } from './site-folder.js';
import { WHOLE_MAP } from './work-folder.js';

export interface PublishOptions extends RunOptions {
  /** The viewer's HTML. */
  page: string;
  /** Default: the number of usable cores. */
  threads?: number;
  /** How long a file stays once the map has no more use for it. Default: 0. */
  keepMinutes?: number;
}

export interface Summary {
  map: ListedMap;
  /** The number of packs, including empty ones. */
  packCount: number;
  reusedCount: number;
  byteCount: number;
  /** The game chunks that were skipped, by reason. `keptCount` of them kept their cells from the previous map. */
  skipped: SkipCounts;
  keptCount: number;
}

export interface BakeOptions extends PublishOptions, ContentOptions {
  shard?: Shard;
  /** The site, for a map that is baked along with others, and the map's place among those. */
  site?: SiteFolder;
  rank?: number;
  /** Default: the id of its dimension. */
  name?: MapName;
}

/** `isLive` accepts shards that saw a save at different moments. */
type MergeOptions = PublishOptions & { isLive?: boolean };

/** Thrown in place of publishing an empty map. */
export class NoBlocksError extends Error {}

/** One map on its way into a site. */
interface Run {
  site: SiteFolder;
  map: ListedMap;
  folder: MapFolder;
  pool: Pool;
  /** The records of all packs that earlier runs may have left in the folder. */
  earlier: PackRecord[];
}

export async function bake(input: BakeInput, options: BakeOptions): Promise<Summary> {
  const start = new Date();
  const plan = await planBake(input, options);
  const { shard, rank = 0, site = await SiteFolder.open(options.output) } = options;
  await site.listOldMap(plan.dimensionOf);
  const name = options.name ?? { id: plan.dimension ? idOfDimension(plan.dimension) : PLAIN_ID };
  const momentHash = shard && (await plan.hashMoment());
  const shardPath = shard && `${nameOfShard(shard)}.json`;
  return inFolder(site, name, shard ? nameOfShard(shard) : WHOLE_MAP, options, async (run) => {
    const { folder, pool, earlier } = run;
    const list = shardPath && (await readOwn(join(folder.tiles, shardPath), isShardText));
    const listed = (list && parseShard(list)?.records) || [];
    const pyramid = new Pyramid(folder, pool, plan.recipe, [...earlier, ...listed], options);
    await pyramid.bakeLeaves(
      plan.leaves.filter((pack) => !shard || isInShard(pack, shard)),
      plan.editsOf,
    );
    if (!shard) return finish(pyramid, run, { ...plan, start }, options);

    site.add(run.map);
    await folder.write(looksPath(plan.presentation.looks.hash), plan.looks);
    await folder.write(
      shardPath!,
      JSON.stringify(shardFileOf(shard, plan, { map: name, rank }, momentHash!, pyramid.records)),
    );
    const used = new Set(pathsOf([...pyramid.records, ...folder.published]));
    await folder.remove(pathsOf(listed).filter((path) => !used.has(path)));
    return summaryOf(pyramid, run);
  });
}

/** Makes maps of the shards in some folders, one of which may be the output. It needs nothing of their input. */
export async function merge(folders: string[], options: MergeOptions): Promise<Summary[]> {
  const maps = await readShards(folders, options.isLive ?? false);
  const [site, summaries] = [await SiteFolder.open(options.output), [] as Summary[]];
  for (const shards of maps) {
    await mergeMap(shards, site, options).then(
      (summary) => summaries.push(summary),
      (error: unknown) => passOverEmpty(error, shards[0].common.map, maps.length, options),
    );
  }
  return summaries;
}

/** Among several maps, an empty one costs only itself. A server has its End long before anyone has been there. */
export function passOverEmpty(
  error: unknown,
  name: MapName | undefined,
  mapCount: number,
  { onWarning }: RunOptions,
): void {
  if (!(error instanceof NoBlocksError) || mapCount === 1) throw error;
  onWarning(`The map "${name?.id}" has no blocks, and is left out.`);
}

function mergeMap(shards: FoundShard[], site: SiteFolder, options: MergeOptions): Promise<Summary> {
  const { map, presentation, recipe } = shards[0].common;
  return inFolder(site, map, WHOLE_MAP, options, async (run) => {
    const { folder, pool, earlier } = run;
    const pyramid = new Pyramid(folder, pool, recipe, earlier, options);
    for (const { tiles, records } of shards)
      for (const [path, hash] of records.flatMap(filesOf))
        await folder.write(path, await readShared(tiles, path, hash));
    await pyramid.adopt(shards.flatMap(({ records }) => records));
    const { hash } = presentation.looks;
    const looks = await readShared(shards[0].tiles, looksPath(hash), hash);
    // Nothing says when the shards read their input, so the next bake trusts no stamp.
    return finish(pyramid, run, { presentation, looks, start: new Date(0) }, options);
  });
}

async function inFolder(
  site: SiteFolder,
  name: MapName,
  role: string,
  { threads }: PublishOptions,
  work: (run: Run) => Promise<Summary>,
): Promise<Summary> {
  const map = site.placeOf(name);
  const folder = await MapFolder.open(join(site.root, map.folder), role);
  const pool = new Pool(threads);
  let hasFinished = false;
  try {
    const summary = await work({
      site,
      map,
      folder,
      pool,
      earlier: [...folder.published, ...(await folder.work.earlierRecords())],
    });
    hasFinished = true;
    return summary;
  } finally {
    await pool.close();
    await folder.work.close(hasFinished);
  }
}

/** Bakes the levels that shards leave out, and publishes. */
async function finish(
  pyramid: Pyramid,
  run: Run,
  { presentation, looks, start }: { presentation: Presentation; looks: Uint8Array; start: Date },
  { page, keepMinutes, onWarning }: PublishOptions,
): Promise<Summary> {
  const { site, map, folder } = run;
  // A mistaken box or dimension must not take the place of a good map. Props alone make a map too.
  if (!pyramid.bounds && presentation.hasGround)
    throw new NoBlocksError('There are no blocks to publish. If the folder had a map, it still has it.');
  const bounds = pyramid.bounds ?? { min: [0, 0, 0], max: [0, 0, 0] };
  const topLevel = topLevelOf(bounds);
  for (let level = SHARD_LEVELS; level <= topLevel; level++) await pyramid.bakeLevel(level);
  const records = sortRecords(pyramid.records);
  const roots = records.flatMap(({ level, x, z, hash }) => (level === topLevel && hash ? { x, z, hash } : []));
  const lists = await writeLists(records, folder);
  const manifest: Manifest = { format: FORMAT, version: VERSION, ...presentation, bounds, topLevel, roots, ...lists };
  await folder.write(looksPath(presentation.looks.hash), looks);
  await folder.publish(manifest, records, start, keepMinutes);
  await site.publish(map, page, folder.work.prefix, onWarning);
  for (const path of await shardPathsIn(folder.tiles)) if (isShardText(await readFile(path, 'utf8'))) await rm(path);
  return summaryOf(pyramid, run);
}

/** Writes the lists of the flat map's pictures and of the signs, and returns their hashes. */
async function writeLists(records: PackRecord[], folder: MapFolder): Promise<Pick<Manifest, 'flat' | 'signs'>> {
  const write = async (name: 'flat' | 'signs', list: unknown): Promise<string> => {
    const text = JSON.stringify(list);
    await folder.write(listPath(name, hashOf(text)), text);
    return hashOf(text);
  };
  const signs = records.flatMap((record) => record.signs ?? []);
  return {
    flat: await write('flat', Object.fromEntries(records.map((record) => [keyOf(record), record.flat]))),
    signs: signs.length > 0 ? await write('signs', signs) : undefined,
  };
}

function shardFileOf(
  shard: Shard,
  { presentation, recipe, leaves, worldHash }: Plan,
  place: Pick<ShardFile['common'], 'map' | 'rank'>,
  momentHash: string,
  records: PackRecord[],
): ShardFile {
  const { blocks, hasGround, keepsCaves, settingsHash, lineage, ceiling } = recipe;
  return {
    format: SHARD_FORMAT,
    version: VERSION,
    ...shard,
    common: {
      ...place,
      presentation,
      recipe: { blocks, hasGround, keepsCaves, settingsHash, lineage, ceiling },
      worldHash,
    },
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

async function summaryOf({ records, reusedCount }: Pyramid, { map, folder }: Run): Promise<Summary> {
  let byteCount = 0;
  for (const path of pathsOf(records)) byteCount += (await stat(join(folder.tiles, path))).size;
  const total = (countOf: (record: PackRecord) => number | undefined): number =>
    records.reduce((sum, record) => sum + (countOf(record) ?? 0), 0);
  const skipped = Object.fromEntries(
    SKIP_REASONS.map((reason) => [reason, total((record) => record.skipped?.[reason])]),
  );
  return {
    map,
    packCount: records.length,
    reusedCount,
    byteCount,
    skipped,
    keptCount: total((record) => record.keptCount),
  };
}
