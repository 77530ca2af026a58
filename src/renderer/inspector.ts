import { VoxelightError } from '../errors.js';
import { GpuContext } from '../gpu/context.js';
import { clipChunk } from '../world/grid.js';
import type { Mesh } from '../world/mesh.js';
import {
  type Bounds,
  type ChunkPlace,
  chunkBounds,
  chunksOf,
  contains,
  forEachIn,
  grow,
  volumeOf,
} from '../world/space.js';
import type { World } from '../world/world.js';
import { readLight } from './read-light.js';
import { readMesh } from './read-mesh.js';
import type { Residency } from './residency.js';
import { ChunkStore, type SceneContext } from './scene/chunk-store.js';
import type { Coverage } from './scene/coverage.js';
import { LIGHT_REACH, LightVolume } from './scene/light-volume.js';
import { Mesher } from './scene/mesher.js';
import type { Scene } from './scene/scene.js';
import { SkyFloors } from './scene/sky-floors.js';

const MAX_LIGHT_CELLS = 2 ** 26;
const MAX_LIGHT_CHUNKS = 2 ** 14;

/**
 * Reads meshes and light back from the GPU. Where the scene on screen has the whole box in full detail, that is what
 * is read. Any other box goes through the same stages in memory of its own, which is freed afterwards.
 */
export class Inspector {
  constructor(
    private readonly context: SceneContext,
    private readonly world: World,
    private readonly scene: Scene,
    private readonly residency: Residency,
  ) {}

  async mesh(box: Bounds, closed: boolean): Promise<Mesh> {
    const { world } = this;
    const { mesher: live } = this.scene;
    if (!closed && this.residency.hasInFull(grow(box, 1)) && live.isCurrent) return readMesh(this.context, live, box);

    return this.apart(grow(box, 1), async (context, store) => {
      const mesher = new Mesher(context, store);
      for (const [x, y, z] of world.chunksIn(closed ? box : grow(box, 1))) {
        const chunk = world.chunkAt(x, y, z);
        store.put({ lod: 0, x, y, z }, closed ? clipChunk(chunk, chunkBounds(x, y, z), box) : chunk);
        if (contains(chunksOf(box), x, y, z)) mesher.invalidate({ lod: 0, x, y, z });
      }
      store.buildMasks();
      while (mesher.hasWork) {
        mesher.update();
        await context.gpu.idle();
      }
      return readMesh(context, mesher, box);
    });
  }

  async light(box: Bounds): Promise<Uint8Array> {
    const range = chunksOf(box);
    if (volumeOf(box) > MAX_LIGHT_CELLS || volumeOf(range) > MAX_LIGHT_CHUNKS) {
      const message = `readLight takes up to ${MAX_LIGHT_CELLS} cells in ${MAX_LIGHT_CHUNKS} chunks. Read the box in parts.`;
      throw new VoxelightError('limit-exceeded', message);
    }
    let isLive = this.residency.hasInFull(grow(box, LIGHT_REACH)) && !this.scene.hasWork;
    forEachIn(range, (x, y, z) => (isLive &&= this.scene.mesher.slots.get(0, x, y, z) !== undefined));
    if (isLive) return readLight(this.context.gpu, this.scene.light, box);

    return this.apart(grow(box, LIGHT_REACH), (context, store) => {
      for (const [x, y, z] of this.world.chunksIn(grow(box, LIGHT_REACH))) {
        store.put({ lod: 0, x, y, z }, this.world.chunkAt(x, y, z));
      }
      store.buildMasks();
      const volume = new LightVolume(context, store, new SkyFloors(this.world));
      forEachIn(range, (x, y, z) => volume.retain({ lod: 0, x, y, z }));
      volume.update();
      return readLight(context.gpu, volume, box);
    });
  }

  /** Loads the terrain in a box, and gives `work` an empty store of its own. */
  private async apart<Result>(
    cells: Bounds,
    work: (context: SceneContext, store: ChunkStore) => Promise<Result>,
  ): Promise<Result> {
    const range = chunksOf(cells);
    let failure: VoxelightError | undefined;
    const gpu = new GpuContext(this.context.gpu.device, (error) => (failure ??= error), undefined, this.context.gpu);
    const { world } = this;
    const { terrain } = world;
    const leases = world.lease(cells);
    try {
      await terrain?.whenReady(leases);
      this.context.materials.update();
      const coverage = ({ x, y, z }: ChunkPlace): Coverage => (contains(range, x, y, z) ? 'same' : 'other');
      const context = { ...this.context, gpu, coverage };
      const store = new ChunkStore(context);
      const result = await work(context, store);
      if (failure) throw failure;
      return result;
    } finally {
      gpu.memory.destroy();
      for (const lease of leases) terrain!.release(lease);
    }
  }
}
