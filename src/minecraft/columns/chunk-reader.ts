import { VoxelightError } from '../../errors.js';
import { NO_HEIGHT } from '../../world/space.js';
import { type GameChunk, isFinished, readGameChunk, type Section } from '../anvil/game-chunk.js';
import { type ChunkPosition, GAME_CHUNK_SIZE, type StoredChunk, unpackChunk } from '../anvil/region.js';
import { numericStates } from '../game/numeric-ids.js';
import { StateTable } from '../game/state-table.js';
import type { ChunkFetcher, ChunkProblem, ReadSettings } from './jobs.js';

/** Bounds the packed bytes that a job holds at a time. */
const CHUNKS_PER_FETCH = 64;
export const LAYER_CELLS = GAME_CHUNK_SIZE ** 2;

/** A section whose palette has been looked up in the job's table. */
export interface ReadSection extends Pick<Section, 'indices'> {
  /** The y of its lowest cells, and how many of its layers are below the cut. */
  bottom: number;
  layers: number;
  ids: Uint16Array;
}

export interface ReadChunk extends Omit<GameChunk, 'sections'> {
  position: ChunkPosition;
  /** From the bottom up. Those of air are left out. */
  sections: ReadSection[];
}

/** Reads game chunks for one job. A chunk that cannot be read is noted, and the job goes on without it. */
export class ChunkReader {
  readonly table = new StateTable();
  readonly problems: ChunkProblem[] = [];
  hasSkippedUnfinished = false;
  private readonly stateOfNumber: (number: number) => string;

  constructor(
    readonly settings: ReadSettings,
    private readonly fetch: ChunkFetcher,
  ) {
    this.stateOfNumber = numericStates(settings.idNames);
  }

  async forEach(positions: ChunkPosition[], visit: (chunk: ReadChunk) => void): Promise<void> {
    for (let first = 0; first < positions.length; first += CHUNKS_PER_FETCH) {
      const batch = positions.slice(first, first + CHUNKS_PER_FETCH);
      for (const [index, stored] of (await this.fetch(batch)).entries()) {
        if (stored && 'problem' in stored) this.problems.push(stored);
        const chunk = stored && 'bytes' in stored && this.read(stored, batch[index]);
        if (chunk) visit(chunk);
      }
    }
  }

  private read(stored: StoredChunk, position: ChunkPosition): ReadChunk | undefined {
    try {
      const root = unpackChunk(stored);
      if (!this.settings.showsUnfinished && !isFinished(root)) return void (this.hasSkippedUnfinished = true);
      const chunk = readGameChunk(root, this.stateOfNumber);
      const sections = chunk.sections
        .map((section) => this.lookUp(section))
        .filter(({ layers, ids }) => layers > 0 && ids.some(Boolean));
      return { ...chunk, position, sections: sections.sort((a, b) => a.bottom - b.bottom) };
    } catch (error) {
      if (!(error instanceof VoxelightError)) throw error;
      this.problems.push({ position, code: error.code, problem: error.message });
      return undefined;
    }
  }

  private lookUp({ y, palette, indices }: Section): ReadSection {
    const bottom = y * GAME_CHUNK_SIZE;
    const layers = Math.min(GAME_CHUNK_SIZE, this.settings.cut + 1 - bottom);
    return { bottom, layers, indices, ids: Uint16Array.from(palette.map((state) => this.table.idOf(state))) };
  }
}

/** The highest y in one column of blocks whose id `counts`, or `NO_HEIGHT`. `column` is x + 16z. */
export function topOf({ sections }: ReadChunk, column: number, counts: (id: number) => boolean): number {
  for (let index = sections.length - 1; index >= 0; index--) {
    const { bottom, layers, ids, indices } = sections[index];
    for (let y = layers - 1; y >= 0; y--) {
      const id = ids[indices ? indices[y * LAYER_CELLS + column] : 0];
      if (id !== 0 && counts(id)) return bottom + y;
    }
  }
  return NO_HEIGHT;
}
