import { int32s, joinBytes, utf8 } from '../../base/byte-writer.js';
import type { VoxelightError } from '../../base/errors.js';
import { getOrMake } from '../../base/get-or-make.js';
import { type Bounds, WORLD_LIMIT } from '../../voxels/space.js';
import { type ChunkPosition, GAME_CHUNK_SIZE, MAX_CHUNK_BYTES } from '../anvil/region.js';
import { BEDROCK_RECORDS, type ChunkRecord, joinRecords, parseKey, prefixOf, Tag } from '../bedrock/records.js';
import type { ChunkFetcher, FetchedChunk } from '../columns/jobs.js';
import { oversized } from '../input/errors.js';
import type { Database } from '../leveldb/database.js';
import { ACTOR_LIST, listRegions } from './bedrock-listing.js';
import type { ChunkStore, ListedRegion } from './chunk-store.js';

const ACTOR = utf8('actorprefix');
const ACTOR_ID_BYTES = 8;
/** The y of the overworld's lowest section. The other dimensions start at 0. */
const OVERWORLD_BOTTOM = -4;
/** An add-on may make a dimension this high, and as deep. */
const MAX_HEIGHT = 512;

/** One dimension of a Bedrock world. Where its chunks end is not known without reading all of the database. */
export class BedrockStore implements ChunkStore {
  readonly bounds: Bounds = {
    min: [-WORLD_LIMIT, -MAX_HEIGHT, -WORLD_LIMIT],
    max: [WORLD_LIMIT, MAX_HEIGHT, WORLD_LIMIT],
  };

  /** `samples` are some places that have chunks. */
  constructor(
    readonly database: Database,
    private readonly dimension: number,
    private readonly samples: ChunkPosition[],
  ) {}

  get warnings(): VoxelightError[] {
    return this.database.warnings;
  }

  get paths(): string[] {
    return [`${this.database.folder}CURRENT`];
  }

  pathOf(): string {
    return this.database.folder.slice(0, -1) || 'the database';
  }

  async *placesNear(x: number, z: number): AsyncIterable<ChunkPosition[]> {
    const distanceTo = (position: ChunkPosition): number =>
      Math.hypot(position[0] * GAME_CHUNK_SIZE - x, position[1] * GAME_CHUNK_SIZE - z);
    yield this.samples.toSorted((a, b) => distanceTo(a) - distanceTo(b));
  }

  listRegions(): Promise<ListedRegion[]> {
    return listRegions(this.database, this.dimension);
  }

  /** Chunks of one x lie together in the database, so they are read in that order, and an x without any is skipped. */
  readonly fetch: ChunkFetcher = async (positions, _isRetry, withEntities) => {
    const rows = new Map<number, ChunkPosition[]>();
    for (const position of positions) getOrMake(rows, position[0], (): ChunkPosition[] => []).push(position);
    const results = new Map<ChunkPosition, FetchedChunk>();
    for (const [x, row] of rows) {
      if (row.length > 2 && !(await this.database.mayHave(int32s(x)))) continue;
      for (const position of row) results.set(position, await this.fetchChunk(position, withEntities));
    }
    return positions.map((position) => results.get(position));
  };

  private async fetchChunk(position: ChunkPosition, withEntities: boolean): Promise<FetchedChunk> {
    const { database, dimension } = this;
    const records: ChunkRecord[] = [];
    for (const { key, value } of await database.find(prefixOf(position, dimension))) {
      const { tag, y, dimension: own } = parseKey(key) ?? {};
      if (own !== dimension || (!withEntities && (tag === Tag.entities || tag === Tag.blockEntities))) continue;
      records.push({ tag: tag!, y: tag === Tag.biomes && dimension === 0 ? OVERWORLD_BOTTOM : y!, bytes: value! });
    }
    if (!records.some(({ tag }) => tag === Tag.subchunk || tag === Tag.oldTerrain)) return undefined;
    if (withEntities) records.push(...(await this.actorsOf(position)));
    if (records.reduce((sum, { bytes }) => sum + bytes.length, 0) <= MAX_CHUNK_BYTES)
      return { compression: BEDROCK_RECORDS, bytes: joinRecords(records) };
    const { code, message } = oversized(`it is larger than ${MAX_CHUNK_BYTES / 2 ** 20} MiB`);
    return { position, code, problem: message };
  }

  /** Since 1.18.30, each entity has a key of its own, and a chunk has a list of those. */
  private async actorsOf(position: ChunkPosition): Promise<ChunkRecord[]> {
    const ids =
      (await this.database.get(joinBytes([ACTOR_LIST, prefixOf(position, this.dimension)]))) ?? new Uint8Array();
    const records: ChunkRecord[] = [];
    for (let at = 0; at + ACTOR_ID_BYTES <= ids.length; at += ACTOR_ID_BYTES) {
      const bytes = await this.database.get(joinBytes([ACTOR, ids.subarray(at, at + ACTOR_ID_BYTES)]));
      if (bytes) records.push({ tag: Tag.entities, y: 0, bytes });
    }
    return records;
  }
}
