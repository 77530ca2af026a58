import type { Mixtures } from '../columns/mixtures.js';
import { ChunkMap } from '../voxels/chunk-map.js';
import { Chunk } from '../voxels/chunk.js';
import { type Lamp, lampsOfChunk, thinLamps } from '../voxels/lamps.js';
import type { ChunkPlace } from '../voxels/space.js';
import type { Blocks } from '../world/block-types/blocks.js';
import { halve } from './downsample.js';
import { mixturesOfEdits } from './edit-mixtures.js';

interface Coarse {
  chunk: Chunk;
  /** Bit masks over the eight children: those that exist, and those that changed since `chunk` was made. */
  children: number;
  stale: number;
  /** Computed on first use. */
  lamps?: Lamp[];
}

/** The place of one of a chunk's eight children: x in bit 0, z in bit 1 and y in bit 2. */
export function childOf({ lod, x, y, z }: ChunkPlace, octant: number): ChunkPlace {
  return { lod: lod - 1, x: x * 2 + (octant & 1), y: y * 2 + (octant >> 2), z: z * 2 + ((octant >> 1) & 1) };
}

export function octantOf(x: number, y: number, z: number): number {
  return (x & 1) | ((z & 1) << 1) | ((y & 1) << 2);
}

/** A world's edits at coarser and coarser LODs. It always knows which coarse chunks exist, but fills them on demand. */
export class DownsampledEdits {
  private readonly lods: ChunkMap<Coarse>[];

  constructor(
    private readonly edits: ChunkMap<Chunk>,
    private readonly blocks: Blocks,
    private readonly topLod: number,
  ) {
    this.lods = Array.from({ length: topLod + 1 }, () => new ChunkMap());
    for (const [x, y, z] of edits) this.invalidate(x, y, z);
  }

  /** Notes that a chunk of LOD 0 has changed, come or gone. */
  invalidate(x: number, y: number, z: number): void {
    let exists = this.edits.get(x, y, z) !== undefined;
    for (let lod = 1; lod <= this.topLod; lod++) {
      const bit = 1 << octantOf(x >> (lod - 1), y >> (lod - 1), z >> (lod - 1));
      const position = [x >> lod, y >> lod, z >> lod] as const;
      const chunks = this.lods[lod];
      const coarse = chunks.get(...position) ?? chunks.set(...position, { chunk: new Chunk(), children: 0, stale: 0 });
      coarse.children = exists ? coarse.children | bit : coarse.children & ~bit;
      coarse.stale |= bit;
      coarse.lamps = undefined;
      exists = coarse.children !== 0;
      if (!exists) chunks.delete(...position);
    }
  }

  has({ lod, x, y, z }: ChunkPlace): boolean {
    return (lod === 0 ? this.edits : this.lods[lod]).get(x, y, z) !== undefined;
  }

  *topPlaces(): Iterable<ChunkPlace> {
    const lod = this.topLod;
    for (const [x, y, z] of lod === 0 ? this.edits : this.lods[lod]) yield { lod, x, y, z };
  }

  lampsIn(place: ChunkPlace): Lamp[] {
    const { lod, x, y, z } = place;
    if (!this.has(place)) return [];
    if (lod === 0) return lampsOfChunk(this.edits.get(x, y, z)!, place, (voxel) => this.blocks.emitsLight(voxel));
    const children = Array.from({ length: 8 }, (_, octant) => childOf(place, octant));
    return (this.lods[lod].get(x, y, z)!.lamps ??= thinLamps(
      children.flatMap((child) => this.lampsIn(child)),
      lod,
    ));
  }

  mixturesIn(place: ChunkPlace): Mixtures | undefined {
    const coarse = place.lod > 0 ? this.get(place) : undefined;
    if (!coarse) return undefined;
    const children = Array.from({ length: 8 }, (_, octant) => this.get(childOf(place, octant)));
    return mixturesOfEdits(coarse, children, this.blocks);
  }

  get(place: ChunkPlace): Chunk | undefined {
    const { lod, x, y, z } = place;
    if (lod === 0) return this.edits.get(x, y, z);
    const coarse = this.lods[lod].get(x, y, z);
    if (!coarse || coarse.stale === 0) return coarse?.chunk;
    const children = Array.from({ length: 8 }, (_, octant) => this.get(childOf(place, octant)) ?? new Chunk());
    const { uniform } = children[0];
    if (
      children.every((child) => child.bits === 0 && child.uniform === uniform) &&
      this.blocks.coarseVoxelOf(uniform) === uniform
    ) {
      coarse.chunk.fill(uniform);
    } else {
      children.forEach(
        (child, octant) => coarse.stale & (1 << octant) && halve(child, coarse.chunk, octant, this.blocks),
      );
    }
    coarse.stale = 0;
    return coarse.chunk;
  }
}
