// The text of signs, in every form that the game has stored it.

import { VoxelightError } from '../../base/errors.js';
import { Compound, type Tag } from '../nbt/tags.js';
import { contentOf } from './game-chunk.js';
import { type ChunkPosition, GAME_CHUNK_SIZE } from './region.js';

/** The lines of both sides are joined by spaces. */
export type Sign = [x: number, y: number, z: number, text: string];

/** A sign that a player has written has at most about 400 characters. Commands can write more. */
const MAX_TEXT_LENGTH = 512;
/** Before this data version, which is of 1.21.5, a line is JSON in a string. */
const NBT_TEXT_VERSION = 4298;
const MAX_TEXT_DEPTH = 16;

/** The signs of a game chunk that have any text. Damage among its block entities costs the signs after it. */
export function signsOf(root: Compound, position: ChunkPosition): Sign[] {
  const signs: Sign[] = [];
  try {
    const isJson = (root.number('DataVersion') ?? 0) < NBT_TEXT_VERSION;
    const content = contentOf(root);
    for (const entity of (content.streamedList('block_entities') ?? content.streamedList('TileEntities'))?.items() ??
      []) {
      const text = entity instanceof Compound && textOfSign(entity, isJson);
      if (!text) continue;
      // People move a build by renaming its region file, so only the place within the chunk counts.
      const [x, z] = ['x', 'z'].map(
        (key, at) => position[at] * GAME_CHUNK_SIZE + ((entity.number(key) ?? 0) & (GAME_CHUNK_SIZE - 1)),
      );
      signs.push([x, Math.floor(entity.number('y') ?? 0), z, text]);
    }
  } catch (error) {
    if (!(error instanceof VoxelightError)) throw error;
  }
  return signs;
}

function textOfSign(entity: Compound, isJson: boolean): string {
  if (!/sign$/i.test(entity.string('id') ?? '')) return '';
  const sides = ['front_text', 'back_text'].flatMap((side) => entity.compound(side)?.list('messages') ?? []);
  const lines = sides.length > 0 ? sides : [1, 2, 3, 4].map((line) => entity.get(`Text${line}`) ?? '');
  const texts = lines.map((line) => plainTextOf(isJson && typeof line === 'string' ? parseLine(line) : line));
  return texts.join(' ').replace(/§./g, '').replace(/\s+/g, ' ').trim().slice(0, MAX_TEXT_LENGTH);
}

/** Before 1.8, a line is the text itself. */
function parseLine(line: string): unknown {
  try {
    return /^["[{]|^null$/.test(line) ? JSON.parse(line) : line;
  } catch {
    return line;
  }
}

/** A text component is a string, a list of components, or an object with `text` and a list of `extra` ones. */
function plainTextOf(component: unknown, depth = 0): string {
  if (typeof component === 'string') return component;
  if (typeof component !== 'object' || component === null || depth > MAX_TEXT_DEPTH) return '';
  const field = (key: string): unknown =>
    component instanceof Compound ? component.get(key) : (component as Record<string, Tag>)[key];
  // NBT wraps a string in a compound with an empty key where a list has to hold both kinds.
  const parts = Array.isArray(component) ? component : ['', 'text', 'fallback', 'extra'].map(field);
  return parts.map((part) => plainTextOf(part, depth + 1)).join('');
}
