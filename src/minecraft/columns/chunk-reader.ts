import { VoxelightError } from '../../base/errors.js';
import { idAt } from '../../columns/section-cells.js';
import type { Thing } from '../../columns/tile.js';
import { NO_HEIGHT } from '../../voxels/space.js';
import type { GameChunk } from '../anvil/contents.js';
import { checkPosition, type ChunkContext, isFinished, readGameChunk } from '../anvil/game-chunk.js';
import {
  type ChunkPosition,
  GAME_CHUNK_SHIFT,
  GAME_CHUNK_SIZE,
  REGION_BLOCKS,
  type StoredChunk,
  unpackChunk,
} from '../anvil/region.js';
import type { Section } from '../anvil/section.js';
import { readBedrockChunk } from '../bedrock/chunk.js';
import { BEDROCK_RECORDS } from '../bedrock/records.js';
import { Joiner } from '../game/connect.js';
import { numericIds } from '../game/numeric-ids.js';
import { StateTable } from '../game/state-table.js';
import { damaged } from '../input/errors.js';
import type { Compound } from '../nbt/tags.js';
import type { ChunkFetcher, ChunkProblem, FetchedChunk, ReadSettings } from './jobs.js';

/** Bounds the packed bytes that a job holds at a time. */
const CHUNKS_PER_FETCH = 64;
const MAX_RETRIES = 3;
export const LAYER_CELLS = GAME_CHUNK_SIZE ** 2;

export interface ReadChunk extends Omit<GameChunk, 'readEntities'> {
  position: ChunkPosition;
  things: Thing[];
}

/** The bytes that were fetched for a position, and why they could not be read. */
interface Failure {
  fetched: FetchedChunk;
  problem: ChunkProblem;
}

/**
 * Reads game chunks for one job. A chunk that cannot be read is noted, and the job goes on without it.
 *
 * A running game saves a chunk to free sectors, writes the region's header, and then uses the old sectors for other
 * chunks. So a header that was read a moment ago may point at another chunk, into the middle of one, or past the size
 * that the file had. So a chunk that fails is fetched again, with the header.
 */
export class ChunkReader {
  readonly table = new StateTable();
  readonly problems: ChunkProblem[] = [];
  /** The chunks that were left out because the game has not finished them. */
  readonly unfinished: ChunkPosition[] = [];
  readonly joiners = { numeric: new Joiner(this.table, 'numeric'), bedrock: new Joiner(this.table, 'bedrock') };
  private readonly context: ChunkContext;

  constructor(
    readonly settings: ReadSettings,
    private readonly fetch: ChunkFetcher,
  ) {
    this.context = { ...settings, table: this.table, idOfNumber: numericIds(this.table, settings.idNames) };
  }

  async forEach(positions: ChunkPosition[], visit: (chunk: ReadChunk) => void, withEntities = false): Promise<void> {
    for (let first = 0; first < positions.length; first += CHUNKS_PER_FETCH) {
      let failures = await this.readBatch(positions.slice(first, first + CHUNKS_PER_FETCH), [], visit, withEntities);
      for (let retry = 0; retry < MAX_RETRIES && failures.length > 0; retry++) {
        const failed = failures.map(({ problem }) => problem.position);
        failures = await this.readBatch(failed, failures, visit, withEntities);
      }
      this.problems.push(...failures.map(({ problem }) => problem));
    }
  }

  /** Returns the failures. For a retry, `earlier` has the last failure of each position. */
  private async readBatch(
    positions: ChunkPosition[],
    earlier: Failure[],
    visit: (chunk: ReadChunk) => void,
    withEntities: boolean,
  ): Promise<Failure[]> {
    const failures: Failure[] = [];
    for (const [index, fetched] of (await this.fetch(positions, earlier.length > 0, withEntities)).entries()) {
      // Decoding a damaged chunk can take long, and the same bytes would fail in the same way.
      const isKnown = earlier[index] && haveSameBytes(fetched, earlier[index].fetched);
      const result = isKnown ? earlier[index].problem : this.read(fetched, positions[index], withEntities);
      if (result && 'problem' in result) failures.push({ fetched, problem: result });
      else if (result) visit(result);
    }
    return failures;
  }

  private read(
    stored: FetchedChunk,
    position: ChunkPosition,
    withEntities: boolean,
  ): ReadChunk | ChunkProblem | undefined {
    if (!stored || 'problem' in stored) return stored;
    try {
      const chunk = this.decode(stored, position);
      if (!chunk) return void this.unfinished.push(position);
      const { sections, joins, biomeAt } = chunk;
      const { cut, biomes } = this.settings;
      cutAbove(sections, cut);
      const things = withEntities
        ? this.entitiesOf(chunk, position).filter((thing) => thing.position[1] < cut + 1)
        : [];
      const described: typeof biomeAt = (x, y, z) => ((name) => biomes!.get(name) ?? name)(biomeAt(x, y, z));
      return { position, sections, joins, things, biomeAt: biomes ? described : biomeAt };
    } catch (error) {
      if (!(error instanceof VoxelightError)) throw error;
      return { position, code: error.code, problem: error.message };
    }
  }

  /** Undefined for an unfinished chunk that is not to be shown. */
  private decode(stored: StoredChunk, position: ChunkPosition): GameChunk | undefined {
    const { context, settings } = this;
    if (stored.compression === BEDROCK_RECORDS)
      return readBedrockChunk(stored.bytes, context, settings.showsUnfinished);
    const root = unpackChunk(stored);
    checkPosition(root, position);
    if (!settings.showsUnfinished && !isFinished(root)) return undefined;
    const { entities } = stored;
    const readEntityRoot = (): Compound => {
      if (typeof entities === 'string') throw damaged(entities);
      return unpackChunk(entities!);
    };
    return readGameChunk(root, context, entities === undefined ? undefined : readEntityRoot);
  }

  /** People move a build by renaming its region file, so a thing far from its chunk is moved by whole regions. */
  private entitiesOf(chunk: GameChunk, position: ChunkPosition): Thing[] {
    const things = chunk.readEntities(({ code, message }) =>
      this.problems.push({ position, code, problem: message, isPartial: true }),
    );
    for (const thing of things) {
      for (const [at, axis] of [0, 2].entries())
        thing.position[axis] -=
          Math.round((thing.position[axis] - position[at] * GAME_CHUNK_SIZE) / REGION_BLOCKS) * REGION_BLOCKS;
    }
    return things;
  }
}

function haveSameBytes(a: FetchedChunk, b: FetchedChunk): boolean {
  if (!a || !b || 'problem' in a || 'problem' in b) return false;
  return (
    a.compression === b.compression &&
    a.bytes.length === b.bytes.length &&
    a.bytes.every((byte, at) => byte === b.bytes[at])
  );
}

function cutAbove(sections: Section[], highestY: number): void {
  while (sections.length > 0 && sections.at(-1)!.y * GAME_CHUNK_SIZE > highestY) sections.pop();
  const last = sections.at(-1);
  if (last?.y === highestY >> GAME_CHUNK_SHIFT)
    last.ids.fill(0, (highestY + 1 - last.y * GAME_CHUNK_SIZE) * LAYER_CELLS);
}

/** The highest y in one column of blocks whose id `counts`, or `NO_HEIGHT`. `column` is x + 16z. */
export function topOf({ sections }: ReadChunk, column: number, counts: (id: number) => boolean): number {
  for (let index = sections.length - 1; index >= 0; index--) {
    const section = sections[index];
    for (let layer = GAME_CHUNK_SIZE - 1; layer >= 0; layer--) {
      const id = idAt(section, layer * LAYER_CELLS + column);
      if (id !== 0 && counts(id)) return section.y * GAME_CHUNK_SIZE + layer;
    }
  }
  return NO_HEIGHT;
}
