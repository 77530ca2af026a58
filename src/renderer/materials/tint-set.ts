import { countBits, lowestBit } from '../../base/bits.js';
import { messageOf, show, VoxelightError } from '../../base/errors.js';
import { CHUNK_SHIFT, CHUNK_SIZE, type ChunkPlace, forEachIn } from '../../voxels/space.js';
import type { Rgb } from '../../voxels/voxel.js';
import type { Tint } from '../../world/block-types/definition.js';
import { MAX_TINTS, type TintChange, type ChunkTint, type Tints } from '../../world/tints.js';
import { TINT_GRID_SIDE, TINT_SPACING, TintWord } from './layouts.js';

const WHITE: Rgb = [255, 255, 255];

/** A world's named tints as one renderer uses them. Each gets an index, and is sampled into a grid for each chunk. */
export class TintSet {
  private readonly names: string[] = [];
  private readonly log: TintChange[] = [];
  private readonly failed = new WeakSet<ChunkTint>();

  constructor(
    private readonly source: Tints,
    private readonly report: (error: VoxelightError) => void,
  ) {
    source.logs.add(this.log);
  }

  get hasChanges(): boolean {
    return this.log.length > 0;
  }

  takeChanges(): TintChange[] {
    return this.log.splice(0);
  }

  /** Packed as `TintWord`. A named tint also gets its colour at the origin, for props, which have no grid. */
  wordOf(tint: Tint | undefined): number {
    if (tint === undefined) return 0;
    const [red, green, blue] = Array.from(this.colorAt(tint, 0, 0, 0), (channel) =>
      Math.min(255, Math.max(0, channel)),
    );
    const index = typeof tint === 'string' ? this.indexOf(tint) : -1;
    return TintWord.pack({ red, green, blue, isSet: 1, isNamed: Number(index >= 0), index });
  }

  /** A bit for each named tint in the list. */
  maskOf(tints: (Tint | undefined)[]): number {
    const indices = tints.filter((tint) => typeof tint === 'string').map((name) => this.indexOf(name));
    return indices.reduce((mask, index) => (index < 0 ? mask : mask | (1 << index)), 0);
  }

  /** A tint that is not defined, or whose function fails, is white. */
  colorAt(
    tint: Tint | undefined,
    x: number,
    y: number,
    z: number,
    step = 1,
    chunkY = y >> CHUNK_SHIFT,
  ): ArrayLike<number> {
    if (typeof tint !== 'string') return tint ?? WHITE;
    const colorAt = this.source.functions.get(tint);
    if (!colorAt) return WHITE;
    try {
      const color = colorAt(x, y, z, step, chunkY);
      if (!Number.isFinite(color?.[0] + color?.[1] + color?.[2]))
        throw new Error(`it gave ${show(color)}, which is no colour`);
      return color;
    } catch (cause) {
      const message = `Tint ${show(tint)} failed at ${show([x, y, z])}: ${messageOf(cause)}. It is white there.`;
      if (!this.failed.has(colorAt)) this.report(new VoxelightError('invalid-block', message, { cause }));
      this.failed.add(colorAt);
      return WHITE;
    }
  }

  /** A chunk's tints as `wgsl/shading/tints.wgsl` reads them: the mask, and then a grid for each bit of it. */
  gridsOf({ lod, x, y, z }: ChunkPlace, mask: number): Uint32Array<ArrayBuffer> {
    const words = new Uint32Array(tintWordCount(mask));
    const bytes = new Uint8ClampedArray(words.buffer);
    const [step, side] = [2 ** lod, CHUNK_SIZE * 2 ** lod];
    const spacing = TINT_SPACING * step;
    let at = 4;
    words[0] = mask;
    for (let rest = mask; rest !== 0; rest &= rest - 1) {
      const name = this.names[lowestBit(rest)];
      forEachIn({ min: [0, 0, 0], max: [TINT_GRID_SIDE, 2, TINT_GRID_SIDE] }, (column, layer, row) => {
        const color = this.colorAt(
          name,
          x * side + column * spacing,
          (y + layer) * side,
          z * side + row * spacing,
          step,
          y,
        );
        for (let channel = 0; channel < 3; channel++) bytes[at + channel] = color[channel];
        at += 4;
      });
    }
    return words;
  }

  destroy(): void {
    this.source.logs.delete(this.log);
  }

  /** Returns −1 past the limit, which only names that were never defined can reach. */
  private indexOf(name: string): number {
    if (!this.names.includes(name) && this.names.length < MAX_TINTS) this.names.push(name);
    return this.names.indexOf(name);
  }
}

export function tintWordCount(mask: number): number {
  return mask === 0 ? 0 : 1 + countBits(mask) * 2 * TINT_GRID_SIDE ** 2;
}
