import { VoxelightError } from '../../errors.js';
import { idAt } from '../../kernels/section-cells.js';
import { NO_HEIGHT } from '../../world/space.js';
import { type GameChunk, isFinished, readGameChunk } from '../anvil/game-chunk.js';
import {
  type ChunkPosition,
  GAME_CHUNK_SHIFT,
  GAME_CHUNK_SIZE,
  type StoredChunk,
  unpackChunk,
} from '../anvil/region.js';
import type { Section } from '../anvil/section.js';
import { numericIds } from '../game/numeric-ids.js';
import { StateTable } from '../game/state-table.js';
import type { ChunkFetcher, ChunkProblem, ReadSettings } from './jobs.js';

/** Bounds the packed bytes that a job holds at a time. */
const CHUNKS_PER_FETCH = 64;
export const LAYER_CELLS = GAME_CHUNK_SIZE ** 2;

export interface ReadChunk extends GameChunk {
  position: ChunkPosition;
}

/** Reads game chunks for one job. A chunk that cannot be read is noted, and the job goes on without it. */
export class ChunkReader {
  readonly table = new StateTable();
  readonly problems: ChunkProblem[] = [];
  hasSkippedUnfinished = false;
  private readonly idOfNumber: (number: number) => number;

  constructor(
    readonly settings: ReadSettings,
    private readonly fetch: ChunkFetcher,
  ) {
    this.idOfNumber = numericIds(this.table, settings.idNames);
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
      const { sections, isNumeric, biomeAt } = readGameChunk(root, this.table, this.idOfNumber);
      cutAbove(sections, this.settings.cut);
      return { position, sections, isNumeric, biomeAt };
    } catch (error) {
      if (!(error instanceof VoxelightError)) throw error;
      this.problems.push({ position, code: error.code, problem: error.message });
      return undefined;
    }
  }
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
