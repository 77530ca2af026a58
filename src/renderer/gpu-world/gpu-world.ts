import type { GpuContext } from '../../gpu/context.js';
import type { CoverageMap } from '../../lod/coverage.js';
import { childOf } from '../../lod/downsampled-edits.js';
import type { ChunkChange } from '../../lod/octree.js';
import type { ResidencyChanges } from '../../lod/residency.js';
import { ChunkMap } from '../../voxels/chunk-map.js';
import { type Bounds, chunkBounds, type ChunkPlace, chunksOf, forEachIn, grow, NORMALS } from '../../voxels/space.js';
import { MAX_SHAPES_UNDER_LIQUID } from '../../world/voxel-lookup.js';
import { ChunkStore } from '../chunks/chunk-store.js';
import { hasShapes } from '../chunks/chunk-summary.js';
import { AIR_REF, OTHER_LOD } from '../chunks/layouts.js';
import type { ChunkStages } from '../chunks/stages.js';
import type { Heightmaps } from '../lighting/heightmaps.js';
import { DARK_SLAB, FULL_SLAB, Slabs } from '../lighting/layouts.js';
import { Lighting } from '../lighting/lighting.js';
import type { LightStages } from '../lighting/stages.js';
import type { Materials } from '../materials/materials.js';
import { Mesher } from '../meshing/mesher.js';
import type { ChunkLookup } from '../meshing/slot-table.js';
import type { MeshStages } from '../meshing/stages.js';
import { LevelGround } from './level-ground.js';

export interface WorldStages {
  chunks: ChunkStages;
  meshing: MeshStages;
  lighting: LightStages;
}

/** After work on this many chunks, and then this long without any, spare memory is given back. */
const [BURST_CHUNKS, QUIET_MILLISECONDS] = [256, 1000];

/** The resident chunks on the GPU, with their meshes and their light. Changes collect until `update` submits them. */
export class GpuWorld {
  readonly store: ChunkStore;
  readonly mesher: Mesher;
  readonly lighting: Lighting;
  /** Counts the chunks that were added or removed. */
  version = 0;
  /** See `level-ground.ts`. The array is replaced whenever it changes. */
  groundOffsets: number[] = [];
  /** The chunks of full detail that have come since light was last updated. */
  private readonly unlit = new ChunkMap<ChunkPlace>();
  private readonly ground: LevelGround;
  private readonly workCounts = { atUpdate: 0, atTrim: 0 };
  private trimTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly gpu: GpuContext,
    stages: WorldStages,
    materials: Materials,
    heightmaps: Heightmaps,
    private readonly coverage: CoverageMap,
  ) {
    this.store = new ChunkStore(gpu, stages.chunks, materials);
    this.ground = new LevelGround(this.store);
    this.mesher = new Mesher(gpu, stages.meshing, this.store, materials);
    this.lighting = new Lighting(gpu, stages.lighting, this.store, materials, heightmaps);
  }

  /** Whether the next update may change the picture. */
  get hasWork(): boolean {
    return this.mesher.hasWork || this.lighting.hasWork;
  }

  /** Uploads chunks, and notes the meshes and the light that they put out of date. */
  apply({ chunks, edited, isReset }: ResidencyChanges): void {
    if (isReset) {
      this.version++;
      this.lighting.reset();
    }
    for (const cells of edited) this.lighting.invalidate(cells);
    for (const change of chunks) this.put(change);
    if (chunks.length > 0) this.levelGround();
  }

  /**
   * Updates all data that is derived from the voxels. Each step uses only the results of earlier steps. Returns the
   * chunks that were meshed. Without `lights`, new chunks stay in full daylight until the next update.
   */
  update(lights = true): ChunkPlace[] {
    this.store.buildMasks();
    const meshed = this.mesher.update(this.coverage);
    if (lights) this.updateLight();
    this.updateSlots();
    this.trimWhenQuiet();
    return meshed;
  }

  /** Gives back the spare memory that a burst of work took. No batch may be under way. */
  trim(): void {
    this.workCounts.atTrim = this.workCounts.atUpdate;
    for (const part of [this.store, this.mesher, this.lighting]) part.trim();
    // Packing moves all light. Updating the slots now saves the next frame that work.
    this.gpu.later(this.lighting.pack(), () => this.updateSlots());
  }

  /** Makes the next update mesh every chunk again, from its voxels. */
  invalidateMeshes(): void {
    for (const chunk of this.store.all()) {
      this.store.forgetMask(chunk);
      this.mesher.invalidate(chunk);
    }
  }

  /** Whether a place is shown at another LOD, or not yet at all. */
  isForeign(place: ChunkPlace): boolean {
    return !this.store.get(place.lod, place.x, place.y, place.z) && this.coverage.coverageAt(place) !== 'same';
  }

  /** Coarse LODs are in full daylight. A foreign place gets a mask that leaves it out of smooth lighting. */
  lookupAt(place: ChunkPlace): ChunkLookup {
    const { lod, x, y, z } = place;
    const stored = this.store.get(lod, x, y, z);
    const isForeign = this.isForeign(place);
    const lit = lod === 0 && !isForeign && !this.unlit.get(x, y, z) ? this.lighting.get(x, y, z) : undefined;
    const slabs = Slabs.pack({ sky: lit?.sky ?? FULL_SLAB, lamps: lit?.lamps ?? DARK_SLAB });
    return [isForeign ? OTHER_LOD : (stored?.ref ?? AIR_REF).opaque, slabs];
  }

  private levelGround(): void {
    const [before, offsets] = [this.groundOffsets, this.ground.offsets];
    const hasMoved = (lod: number): boolean => (offsets[lod] ?? 0) !== (before[lod] ?? 0);
    if (![...offsets.keys(), ...before.keys()].some(hasMoved)) return;
    this.groundOffsets = offsets;
    for (const chunk of this.store.all()) if (hasMoved(chunk.lod)) this.mesher.slots.invalidateAround(chunk);
  }

  private updateLight(): void {
    const { mesher, lighting, unlit } = this;
    // Light is kept wherever there is a mesh at full detail to show it on.
    for (const { place, isAdded } of mesher.takeSlotChanges()) {
      if (place.lod === 0) lighting[isAdded ? 'retain' : 'release'](place);
    }
    lighting.update(this.coverage);
    unlit.forEach((place) => mesher.slots.invalidateAround(place));
    unlit.clear();
  }

  private updateSlots(): void {
    const { store, mesher, lighting } = this;
    for (const place of lighting.slabs.takeMoved()) mesher.slots.invalidateAround(place);
    mesher.slots.flush(
      (place) => this.lookupAt(place),
      ({ lod, x, y, z }) => {
        const { waterOffset, tintGrids, mixtures } = store.get(lod, x, y, z) ?? {};
        return { waterOffset, tintGrids, mixtures, groundOffset: this.groundOffsets[lod] };
      },
    );
  }

  private trimWhenQuiet(): void {
    const { store, mesher, lighting, workCounts } = this;
    const count = store.planes.uploadCount + mesher.meshedCount + lighting.litCount;
    if (count === workCounts.atUpdate || count < workCounts.atTrim + BURST_CHUNKS) return;
    workCounts.atUpdate = count;
    this.trimLater();
  }

  private trimLater(): void {
    clearTimeout(this.trimTimer);
    this.trimTimer = setTimeout(() => {
      if (this.gpu.memory.isDestroyed) return;
      if (this.gpu.pendingCount > 0) this.trimLater();
      else this.trim();
    }, QUIET_MILLISECONDS);
  }

  private put({ place, chunk, changed, ...details }: ChunkChange): void {
    const { lod, x, y, z } = place;
    this.version++;
    const whole = chunkBounds(x, y, z);
    const { min, max } = changed ?? whole;
    const before = this.store.get(lod, x, y, z);
    this.ground.follow(place, () => this.store.put(place, chunk, details));
    const after = this.store.get(lod, x, y, z);
    const hasMoved =
      after?.ref.opaque !== before?.ref.opaque ||
      after?.tintGrids !== before?.tintGrids ||
      after?.mixtures !== before?.mixtures;
    if (!changed || hasMoved) this.mesher.slots.invalidateAround(place);
    if (lod > 0 && !after?.isSolid !== !before?.isSolid) this.invalidateFinerNeighbors(place);
    if (lod === 0) this.lighting.invalidate({ min, max });
    if (lod === 0 && !changed && !before) this.unlit.set(x, y, z, place);

    if (lod === 0 && [before, after].some((stored) => stored?.hasLiquid || hasShapes(stored)))
      this.invalidateLiquidsNear({ min, max });
    this.mesher.invalidate(place);
    NORMALS.forEach(([dx, dy, dz], direction) => {
      const axis = direction >> 1;
      const reachesBorder = direction % 2 === 0 ? max[axis] === whole.max[axis] : min[axis] === whole.min[axis];
      if (reachesBorder) this.mesher.invalidate({ lod, x: x + dx, y: y + dy, z: z + dz });
    });
  }

  /** A liquid's faces depend on the cells diagonally next to it too, and on some way above those. */
  private invalidateLiquidsNear(cells: Bounds): void {
    const near = grow(cells, 1);
    near.min[1] -= MAX_SHAPES_UNDER_LIQUID + 1;
    forEachIn(chunksOf(near), (x, y, z) => {
      const stored = this.store.get(0, x, y, z);
      if (stored?.hasLiquid && this.store.hasShapesAround(stored)) this.mesher.invalidate(stored);
    });
  }

  /** The finer chunks next to a coarse one have skirts towards it only while it is not solid. */
  private invalidateFinerNeighbors(place: ChunkPlace): void {
    for (let octant = 0; octant < 8; octant++) {
      const { lod, x, y, z } = childOf(place, octant);
      const outwards = (value: number): number => value + (value & 1 ? 1 : -1);
      this.mesher.invalidate({ lod, x: outwards(x), y, z });
      this.mesher.invalidate({ lod, x, y: outwards(y), z });
      this.mesher.invalidate({ lod, x, y, z: outwards(z) });
    }
  }
}
