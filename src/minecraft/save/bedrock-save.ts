// Opens a Bedrock world. What is read here does not grow with the world, but for its manifest.

import { utf8 } from '../../base/byte-writer.js';
import { isIntegerIn, VoxelightError } from '../../base/errors.js';
import { type Vec3, WORLD_LIMIT } from '../../voxels/space.js';
import { type ChunkPosition, GAME_CHUNK_SHIFT } from '../anvil/region.js';
import { type ChunkKey, parseKey, Tag } from '../bedrock/records.js';
import { eachEntity } from '../entities/each-entity.js';
import { cutShort } from '../input/errors.js';
import { type Folder, type LazyFile, readWhole } from '../input/files.js';
import { Database } from '../leveldb/database.js';
import { NbtReader, readBedrockRoots } from '../nbt/read-nbt.js';
import { BedrockStore } from './bedrock-store.js';
import { BEDROCK_DIMENSIONS, OVERWORLD } from './layout.js';
import { type Level, MAX_LEVEL_BYTES } from './level.js';

const LEVEL_HEADER_BYTES = 8;
/** Tables of this size in all are read whole. Of larger worlds, the indexes of some tables are. */
const [SMALL_WORLD_BYTES, SAMPLED_TABLES] = [2 ** 20, 16];
const MAX_SAMPLES = 4096;
/** The middle of the world, and the platform on which players arrive in the End. */
const USUAL_PLACES: ChunkPosition[] = [
  [0, 0],
  [6, 0],
];

export async function readBedrockLevel(file: LazyFile): Promise<Level> {
  const bytes = await readWhole(file, MAX_LEVEL_BYTES);
  if (bytes.length <= LEVEL_HEADER_BYTES) throw cutShort();
  const root = new NbtReader(bytes.subarray(LEVEL_HEADER_BYTES), true).root();
  const position = ['SpawnX', 'SpawnY', 'SpawnZ'].map((key) => root.number(key));
  const isValid = position.every((value) => isIntegerIn(value, -WORLD_LIMIT, WORLD_LIMIT));
  return {
    name: root.string('LevelName'),
    seed: root.number('RandomSeed'),
    spawn: isValid ? { position: position as Vec3, dimension: OVERWORLD } : undefined,
  };
}

/** The dimensions that are found to have chunks. `folder` is the database's. */
export async function openBedrockDimensions(files: Folder, folder: string): Promise<Map<string, BedrockStore>> {
  const database = await Database.open(files, folder);
  const keys = await database.consistently(() => sampleKeys(database));
  const portals = await portalsOf(database);
  const dimensions = new Map<string, BedrockStore>();
  for (const [dimension, name] of BEDROCK_DIMENSIONS.entries()) {
    const found = keys.filter((key) => key.dimension === dimension).map(({ position }) => position);
    const samples = [...new Map(found.map((position) => [String(position), position])).values()].slice(0, MAX_SAMPLES);
    const store = new BedrockStore(database, dimension, samples);
    const places = [
      ...USUAL_PLACES,
      ...portals.filter((portal) => portal.dimension === dimension).map(({ position }) => position),
    ];
    const chunks = await store.fetch(places.slice(0, SAMPLED_TABLES), false, false);
    samples.push(...places.filter((_, at) => chunks[at]));
    if (samples.length > 0) dimensions.set(name, store);
  }
  if (dimensions.size > 0) return dimensions;
  throw (
    database.warnings.at(-1) ??
    new VoxelightError('unknown-format', 'This Bedrock world has no chunks yet. The game makes them as it is played.')
  );
}

async function sampleKeys(database: Database): Promise<ChunkKey[]> {
  const { tables, recent } = database;
  const found: ChunkKey[] = [];
  const add = (key: Uint8Array, isLive = true): void => {
    const parsed = isLive ? parseKey(key) : undefined;
    if (parsed && parsed.tag !== Tag.progress) found.push(parsed);
  };
  for (const { key, value } of recent) add(key, value !== undefined);
  for (const { firstKey, key } of tables) for (const end of [firstKey, key]) add(end);
  if (tables.reduce((sum, { byteCount }) => sum + byteCount, 0) <= SMALL_WORLD_BYTES) {
    for (const table of tables)
      for await (const entries of database.scan(table))
        for (const { key, value } of entries) add(key, value !== undefined);
    return found;
  }
  const stride = Math.ceil(tables.length / SAMPLED_TABLES);
  for (const table of tables.filter((_, at) => at % stride === 0))
    for (const { key } of await database.indexOf(table)) add(key);
  return found;
}

/** The game lists its nether portals, so a nether that is far from the middle is found too. */
async function portalsOf(database: Database): Promise<Pick<ChunkKey, 'dimension' | 'position'>[]> {
  const bytes = await database.get(utf8('portals'));
  const portals: Pick<ChunkKey, 'dimension' | 'position'>[] = [];
  eachEntity(
    () => bytes && [...readBedrockRoots(bytes)].at(0)?.compound('data')?.list('PortalRecords'),
    (portal) => {
      const [x, z] = ['TpX', 'TpZ'].map((key) => (portal.number(key) ?? 0) >> GAME_CHUNK_SHIFT);
      portals.push({ dimension: portal.number('DimId') ?? 0, position: [x, z] });
    },
    // The list only helps a search.
    () => {},
  );
  return portals;
}
