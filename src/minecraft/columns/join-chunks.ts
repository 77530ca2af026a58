// Completes the states of game chunks that leave their joins to the game.

import { idAt } from '../../columns/section-cells.js';
import { cellOf, sectionAt } from '../anvil/contents.js';
import { type ChunkPosition, GAME_CHUNK_SHIFT, GAME_CHUNK_SIZE } from '../anvil/region.js';
import type { Section } from '../anvil/section.js';
import type { Joiner } from '../game/connect.js';
import type { ChunkReader, ReadChunk } from './chunk-reader.js';

/** A cell whose state has a rule. */
interface Joint {
  chunk: ReadChunk;
  section: Section;
  cell: number;
  id: number;
  joiner: Joiner;
}

const MASK = GAME_CHUNK_SIZE - 1;

/** A chunk beside `own` is read only if some block looks into it, which in open country none does. */
export async function joinChunks(own: ReadChunk[], reader: ChunkReader): Promise<void> {
  const chunks = new Map<string, ReadChunk | undefined>(own.map((chunk) => [String(chunk.position), chunk]));
  const wanted = new Map<string, ChunkPosition>();
  /** Returns false if the joint has to wait for another chunk. */
  const join = ({ chunk, section, cell, id: before, joiner }: Joint): boolean => {
    let isKnown = true;
    const id = joiner.join(before, (dx, dy, dz) => {
      const [x, y, z] = [(cell & MASK) + dx, section.y * GAME_CHUNK_SIZE + (cell >> 8) + dy, ((cell >> 4) & MASK) + dz];
      let home: ReadChunk | undefined = chunk;
      if ((x | z) >> GAME_CHUNK_SHIFT !== 0) {
        const position: ChunkPosition = [
          chunk.position[0] + (x >> GAME_CHUNK_SHIFT),
          chunk.position[1] + (z >> GAME_CHUNK_SHIFT),
        ];
        home = chunks.get(String(position));
        if (!chunks.has(String(position))) wanted.set(String(position), position);
        isKnown &&= chunks.has(String(position));
      }
      const other = home && sectionAt(home.sections, y);
      return other ? idAt(other, cellOf(x, y, z)) : 0;
    });
    if (isKnown && id !== before) section.set(cell, id);
    return isKnown;
  };

  let waiting: Joint[] = [];
  for (const chunk of own) forEachJoint(chunk, reader, (joint) => join(joint) || waiting.push(joint));
  while (waiting.length > 0) {
    for (const key of wanted.keys()) chunks.set(key, undefined);
    await reader.forEach([...wanted.values()], (chunk) => chunks.set(String(chunk.position), chunk));
    wanted.clear();
    waiting = waiting.filter((joint) => !join(joint));
  }
}

function forEachJoint(chunk: ReadChunk, reader: ChunkReader, visit: (joint: Joint) => void): void {
  if (!chunk.joins) return;
  const joiner = reader.joiners[chunk.joins];
  for (const section of chunk.sections) {
    for (const id of section.states.filter((state) => joiner.hasRule(state))) {
      const { ids } = section;
      for (let cell = ids.indexOf(id); cell >= 0; cell = ids.indexOf(id, cell + 1))
        visit({ chunk, section, cell, id, joiner });
    }
  }
}
