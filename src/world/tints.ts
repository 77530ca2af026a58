import { show, VoxelightError } from '../base/errors.js';
import type { ChunkPlace } from '../voxels/space.js';
import { isName } from './block-types/checks.js';

/**
 * Returns an sRGB colour, 0 to 255. It is called for every fourth cell. `step` is the width of the cells there, in
 * blocks.
 */
export type TintFunction = (x: number, y: number, z: number, step: number) => ArrayLike<number>;

/** A tint of ours may also depend on which chunk asks, by its y, as the top of one is the bottom of the next. */
export type ChunkTint = (...sample: [...Parameters<TintFunction>, chunkY: number]) => ArrayLike<number>;

/** A column of chunks in which tints give other colours now. */
export type TintChange = Omit<ChunkPlace, 'y'>;

/** A chunk says which tints it has with the bits of one word. */
export const MAX_TINTS = 32;

/** A world's named tints. */
export class Tints {
  readonly functions = new Map<string, ChunkTint>();
  /** Counts definitions. */
  version = 0;
  /** Each renderer has a list here, and takes the changes out of it. */
  readonly logs = new Set<TintChange[]>();

  define(name: string, colorAt: ChunkTint): void {
    if (!isName(name) || typeof colorAt !== 'function') {
      throw new VoxelightError(
        'invalid-argument',
        `defineTint takes a name and a function, not ${show([name, colorAt])}.`,
      );
    }
    if (!this.functions.has(name) && this.functions.size === MAX_TINTS) {
      throw new VoxelightError(
        'limit-exceeded',
        `A world holds ${MAX_TINTS} named tints. Give a constant tint as a colour.`,
      );
    }
    this.functions.set(name, colorAt);
    this.version++;
  }

  invalidate(change: TintChange): void {
    for (const log of this.logs) log.push(change);
  }
}
