import { FULL_ROW } from '../world/bits.js';
import type { Blocks } from '../world/blocks.js';
import { Chunk } from '../world/chunk.js';
import { ChunkMap } from '../world/chunk-map.js';
import { CHUNK_SIZE, type ChunkPlace, rowIndex } from '../world/space.js';
import { AIR, CARVED } from '../world/voxel.js';

const HALF = CHUNK_SIZE / 2;

interface Coarse {
  chunk: Chunk;
  /** A bit for each of its eight children that exists, and for each that changed since `chunk` was made. */
  children: number;
  stale: number;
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

  get(place: ChunkPlace): Chunk | undefined {
    const { lod, x, y, z } = place;
    if (lod === 0) return this.edits.get(x, y, z);
    const coarse = this.lods[lod].get(x, y, z);
    if (!coarse || coarse.stale === 0) return coarse?.chunk;
    const children = Array.from({ length: 8 }, (_, octant) => this.get(childOf(place, octant)) ?? new Chunk());
    const { uniform } = children[0];
    if (
      children.every((child) => child.bits === 0 && child.uniform === uniform) &&
      !this.blocks.isDecoration(uniform)
    ) {
      coarse.chunk.fill(uniform);
    } else {
      children.forEach((child, octant) => coarse.stale & (1 << octant) && this.halve(child, coarse.chunk, octant));
    }
    coarse.stale = 0;
    return coarse.chunk;
  }

  /**
   * Writes a chunk, at half its size, into an eighth of another. A cell takes the highest of its eight voxels, so thin
   * things stay and tops keep their colour. It counts as dug out if a whole layer of it was.
   */
  private halve(source: Chunk, target: Chunk, octant: number): void {
    const shift = (octant & 1) * HALF;
    for (let y = 0; y < HALF; y++) {
      for (let z = 0; z < HALF; z++) {
        const row = rowIndex((octant >> 2) * HALF + y, ((octant >> 1) & 1) * HALF + z);
        let written = 0;
        const carved = [0, 0, 0, 0];
        for (let part = 3; part >= 0; part--) {
          source.forEachValue(rowIndex(y * 2 + (part >> 1), z * 2 + (part & 1)), FULL_ROW, (voxel, cells) => {
            if (voxel === CARVED || this.blocks.isDecoration(voxel)) {
              if (voxel === CARVED) carved[part] = evenBits(cells & (cells >>> 1));
              return;
            }
            const fresh = evenBits(cells | (cells >>> 1)) & ~written;
            target.writeRow(row, fresh << shift, voxel);
            written |= fresh;
          });
        }
        const dug = ((carved[0] & carved[1]) | (carved[2] & carved[3])) & ~written;
        target.writeRow(row, dug << shift, CARVED);
        target.writeRow(row, (0xffff & ~(written | dug)) << shift, AIR);
      }
    }
  }
}

/** Bits 0, 2, 4 and so on, packed into the low 16. */
function evenBits(mask: number): number {
  let bits = mask & 0x55555555;
  bits = (bits | (bits >>> 1)) & 0x33333333;
  bits = (bits | (bits >>> 2)) & 0x0f0f0f0f;
  bits = (bits | (bits >>> 4)) & 0x00ff00ff;
  return (bits | (bits >>> 8)) & 0xffff;
}
