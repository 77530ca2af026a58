import { DARK_SLAB, FULL_SLAB, SharedMask, Slabs } from '../../gpu/layouts.js';
import { childOf } from '../../lod/downsampled-edits.js';
import type { Chunk } from '../../world/chunk.js';
import { type Bounds, chunkBounds, NORMALS, type ChunkPlace } from '../../world/space.js';
import { AIR_REF, ChunkStore, type SceneContext } from './chunk-store.js';
import { LightVolume } from './light-volume.js';
import { Mesher } from './mesher.js';
import type { SkyFloors } from './sky-floors.js';

/** The chunks on the GPU, and all that is derived from them. Changes collect until `update` submits them together. */
export class Scene {
  readonly store: ChunkStore;
  readonly mesher: Mesher;
  readonly light: LightVolume;
  /** Counts the calls to `put`. */
  version = 0;

  constructor(
    private readonly context: SceneContext,
    floors: SkyFloors,
  ) {
    this.store = new ChunkStore(context);
    this.light = new LightVolume(context, this.store, floors, (chunk) => this.mesher.slots.invalidateAround(chunk));
    this.mesher = new Mesher(context, this.store, {
      added: (chunk) => chunk.lod === 0 && this.light.retain(chunk),
      removed: (chunk) => chunk.lod === 0 && this.light.release(chunk),
    });
  }

  get hasWork(): boolean {
    return this.mesher.hasWork || this.light.hasWork;
  }

  /** Shows a chunk, or with `undefined` none. `changed` is the box of its cells that differ from what was there. */
  put(
    place: ChunkPlace,
    chunk: Chunk | undefined,
    { changed, waterOffset }: { changed?: Bounds; waterOffset?: number } = {},
  ): void {
    const { lod, x, y, z } = place;
    this.version++;
    const whole = chunkBounds(x, y, z);
    const { min, max } = changed ?? whole;
    const before = this.store.get(lod, x, y, z);
    this.store.put(place, chunk, waterOffset);
    const after = this.store.get(lod, x, y, z);
    if (!changed || after?.ref.opaque !== before?.ref.opaque) this.mesher.slots.invalidateAround(place);
    if (lod > 0 && !after?.isSolid !== !before?.isSolid) this.invalidateFinerNeighbors(place);
    if (lod === 0) this.light.invalidate({ min, max });

    this.mesher.invalidate(place);
    NORMALS.forEach(([dx, dy, dz], direction) => {
      const axis = direction >> 1;
      const reachesBorder = direction % 2 === 0 ? max[axis] === whole.max[axis] : min[axis] === whole.min[axis];
      if (reachesBorder) this.mesher.invalidate({ lod, x: x + dx, y: y + dy, z: z + dz });
    });
  }

  /** Has the next update mesh every chunk again, from its voxels. */
  invalidateMeshes(): void {
    for (const chunk of this.store.all()) {
      this.store.forgetMask(chunk);
      this.mesher.invalidate(chunk);
    }
  }

  update(): void {
    this.store.buildMasks();
    this.mesher.update();
    this.light.update();
    this.mesher.slots.flush(
      (place) => this.wordsOf(place),
      ({ lod, x, y, z }) => this.store.get(lod, x, y, z)?.waterOffset ?? 0,
    );
  }

  /** The next ring in has walls towards this one, except where this one is solid. */
  private invalidateFinerNeighbors(place: ChunkPlace): void {
    for (let octant = 0; octant < 8; octant++) {
      const { lod, x, y, z } = childOf(place, octant);
      const outwards = (value: number): number => value + (value & 1 ? 1 : -1);
      this.mesher.invalidate({ lod, x: outwards(x), y, z });
      this.mesher.invalidate({ lod, x, y: outwards(y), z });
      this.mesher.invalidate({ lod, x, y, z: outwards(z) });
    }
  }

  /** Whether another ring, or nothing yet, shows the place. */
  isForeign(place: ChunkPlace): boolean {
    return !this.store.get(place.lod, place.x, place.y, place.z) && this.context.coverage(place) !== 'same';
  }

  /** Far rings are in full daylight. Where one ring meets another, the other side is left out of the smoothing. */
  wordsOf(place: ChunkPlace): [opaque: number, slabs: number] {
    const { lod, x, y, z } = place;
    const stored = this.store.get(lod, x, y, z);
    const isForeign = this.isForeign(place);
    const lit = lod === 0 && !isForeign ? this.light.get(x, y, z) : undefined;
    const slabs = Slabs.pack({ sky: lit?.sky ?? FULL_SLAB, lamps: lit?.lamps ?? DARK_SLAB });
    return [isForeign ? SharedMask.anotherRing : (stored?.ref ?? AIR_REF).opaque, slabs];
  }
}
