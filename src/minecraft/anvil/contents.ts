// What a game chunk holds, whichever edition it is from.

import type { VoxelightError } from '../../base/errors.js';
import { idAt } from '../../columns/section-cells.js';
import type { Thing } from '../../columns/tile.js';
import type { Joins } from '../game/connect.js';
import type { StateTable } from '../game/state-table.js';
import { splitData } from '../game/states.js';
import type { Compound } from '../nbt/tags.js';
import { GAME_CHUNK_SHIFT, GAME_CHUNK_SIZE } from './region.js';
import type { Section } from './section.js';

export interface GameChunk {
  /** From the bottom up. Empty sections are left out. */
  sections: Section[];
  /** Set if the states lack what the game works out from their neighbours. */
  joins: Joins | undefined;
  /** x and z are within the chunk. */
  biomeAt: (x: number, y: number, z: number) => string;
  /** Adds what the block entities say to their cells, and gives the still things. Only full detail needs either. */
  readEntities: (onProblem: (error: VoxelightError) => void) => Thing[];
}

const MASK = GAME_CHUNK_SIZE - 1;

/** A block's index in its section. */
export function cellOf(x: number, y: number, z: number): number {
  return (x & MASK) + ((z & MASK) + (y & MASK) * GAME_CHUNK_SIZE) * GAME_CHUNK_SIZE;
}

export function sectionAt(sections: Section[], y: number): Section | undefined {
  return sections.find((section) => section.y === y >> GAME_CHUNK_SHIFT);
}

/** Changes the block of a block entity. Only the place within the chunk counts, as people move a build by renaming its region. */
export function changeBlockOf(
  entity: Compound,
  sections: Section[],
  table: StateTable,
  change: (state: string) => string,
): void {
  const [x, y, z] = ['x', 'y', 'z'].map((key) => entity.number(key) ?? 0);
  const section = sectionAt(sections, y);
  const id = section && idAt(section, cellOf(x, y, z));
  if (!id) return;
  const changed = table.idOf(change(splitData(table.states[id])[0]));
  if (changed !== id) section.set(cellOf(x, y, z), changed);
}
