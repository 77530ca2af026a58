import type { CoverageMap } from '../../lod/coverage.js';
import { type ChunkPlace, DIRECTIONS, forEachAround, NORMALS } from '../../voxels/space.js';
import { AIR } from '../../voxels/voxel.js';
import { Kind } from '../../world/block-types/block-type.js';
import type { ChunkStore, StoredChunk } from '../chunks/chunk-store.js';
import { AIR_REF, ALL_CELLS, type ChunkRefValues, NO_CELLS, SOLID_REF } from '../chunks/layouts.js';
import type { Job } from './mesh-passes.js';

/** Finds the neighbour beyond each side of a chunk, which decides the faces on that side. */
export class Neighbors {
  constructor(
    private readonly store: ChunkStore,
    private readonly coverage: CoverageMap,
  ) {}

  /**
   * A neighbour that is shown at another LOD counts as air, so the ground gets a skirt: a wall of faces that hides any
   * step between the two. Water gets no skirt, as it goes on at the same height.
   */
  private towards({ lod, x, y, z }: ChunkPlace, direction: number, kind: Kind, readsVoxels = false): ChunkRefValues {
    const [dx, dy, dz] = NORMALS[direction];
    const place = { lod, x: x + dx, y: y + dy, z: z + dz };
    const stored = this.store.get(lod, place.x, place.y, place.z);
    if (stored) return readsVoxels ? this.store.refOf(stored) : stored.ref;
    const coverage = this.coverage.coverageAt(place);
    if (coverage === 'same') return AIR_REF;
    const needsNoSkirt =
      coverage === 'outside' || (kind === Kind.translucent && dy <= 0) || this.isInSolidParent(place);
    return needsNoSkirt ? SOLID_REF : AIR_REF;
  }

  /** The fields of a mesh job that describe the chunk's neighbours. */
  describe(chunk: StoredChunk, kind: Kind): Pick<Job, 'neighbors' | 'around' | 'hasAround' | 'meetsShapes'> {
    // Opaque cubes need only their neighbours' masks.
    const neighbors = DIRECTIONS.map((_, direction) => this.towards(chunk, direction, kind, kind !== Kind.opaque));
    const around: ChunkRefValues[] = [];
    if (kind >= Kind.translucent && chunk.hasLiquid && this.store.hasShapesAround(chunk)) {
      forEachAround(chunk.x, chunk.y, chunk.z, (x, y, z) => around.push(this.store.refOf(this.store.get(0, x, y, z))));
    }
    const hasWalls = [chunk.ref, ...neighbors].some(({ walls }) => walls !== NO_CELLS);
    const meetsShapes = kind < Kind.cutoutShape && (hasWalls || around.length > 0);
    return { neighbors, around, hasAround: Number(around.length > 0), meetsShapes: Number(meetsShapes) };
  }

  /** Whether a chunk has no faces at all, inside or out. */
  isBuried(chunk: StoredChunk): boolean {
    const { isSolid, kinds, ref } = chunk;
    const isAllOneTranslucent = ref.voxel !== AIR && kinds === 1 << Kind.translucent;
    if (!isSolid && !isAllOneTranslucent) return false;
    return DIRECTIONS.every((_, direction) => {
      const neighbor = this.towards(chunk, direction, isSolid ? Kind.opaque : Kind.translucent);
      return neighbor.opaque === ALL_CELLS || (isAllOneTranslucent && neighbor.voxel === ref.voxel);
    });
  }

  /**
   * Only the next LOD is looked at, as only its chunks have their finer neighbours meshed again when they come and go.
   */
  private isInSolidParent({ lod, x, y, z }: ChunkPlace): boolean {
    return this.store.get(lod + 1, x >> 1, y >> 1, z >> 1)?.isSolid === true;
  }
}
