// Tiles form a quadtree, and so do the packs that hold them.

import { CHUNK_SIZE } from '../../voxels/space.js';

/** At level n, a tile is 32 × 2ⁿ blocks wide. x and z count tiles, or for a pack, packs. */
export interface Address {
  level: number;
  x: number;
  z: number;
}

export const MAX_LEVEL = 15;
export const PACK_SHIFT = 4;
/** A pack is this many tiles wide. At level 0, that is one Minecraft region. */
export const PACK_SIDE = 1 << PACK_SHIFT;
export const PACK_TILES = PACK_SIDE ** 2;
export const PACK_BLOCKS = PACK_SIDE * CHUNK_SIZE;
/** In hexadecimal digits. */
export const HASH_LENGTH = 16;

export function keyOf({ level, x, z }: Address): string {
  return `${level} ${x} ${z}`;
}

/** x changes fastest. */
export function childrenOf({ level, x, z }: Address): Address[] {
  return [0, 1, 2, 3].map((index) => ({ level: level - 1, x: x * 2 + (index & 1), z: z * 2 + (index >> 1) }));
}

export function parentOf({ level, x, z }: Address): Address {
  return { level: level + 1, x: x >> 1, z: z >> 1 };
}

/** The index of a tile or pack among its parent's four children. */
export function quadrantOf({ x, z }: Pick<Address, 'x' | 'z'>): number {
  return (x & 1) + 2 * (z & 1);
}

export function packOf({ level, x, z }: Address): Address {
  return { level, x: x >> PACK_SHIFT, z: z >> PACK_SHIFT };
}

/** A tile's index in its pack. Slots are in Morton order, so the four children of any tile are adjacent. */
export function slotOf({ x, z }: Address): number {
  let slot = 0;
  for (let bit = 0; bit < PACK_SHIFT; bit++) slot |= quadrantOf({ x: x >> bit, z: z >> bit }) << (2 * bit);
  return slot;
}

/** A pack's tiles, by slot. */
export function tilesOf({ level, x, z }: Address): Address[] {
  let tiles = [{ level: level + PACK_SHIFT, x, z }];
  while (tiles.length < PACK_TILES) tiles = tiles.flatMap(childrenOf);
  return tiles;
}

/** A file's name includes the hash of its content, so a name never refers to two different files. */
export function packPath({ level, x, z }: Address, hash: string): string {
  return `${level}/${x}.${z}.${hash}.bin`;
}

export function looksPath(hash: string): string {
  return `looks.${hash}.zip`;
}

/** The flat map's picture of a pack. It has one pixel for each of the pack's columns. */
export function flatPath({ level, x, z }: Address, hash: string): string {
  return `flat/${level}.${x}.${z}.${hash}.png`;
}

/** `flat` lists the hash of each picture by its pack's key. `signs` lists each sign as x, y, z and its text. */
export function listPath(list: 'flat' | 'signs', hash: string): string {
  return `${list}.${hash}.json`;
}
