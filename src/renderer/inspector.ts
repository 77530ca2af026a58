import { VoxelightError } from '../errors.js';
import { GpuContext } from '../gpu/context.js';
import type { Mesh } from '../world/mesh.js';
import { type Bounds, chunksOf, contains, forEachIn, grow, volumeOf } from '../world/space.js';
import type { World } from '../world/world.js';
import { readLight } from './read-light.js';
import { readMesh } from './read-mesh.js';
import type { Residency } from './residency.js';
import { ChunkStore, type SceneContext } from './scene/chunk-store.js';
import { LIGHT_REACH, LightVolume } from './scene/light-volume.js';
import { Mesher } from './scene/mesher.js';
import type { Scene } from './scene/scene.js';
import { SkyFloors } from './scene/sky-floors.js';

const MAX_LIGHT_CELLS = 2 ** 26;
const MAX_LIGHT_CHUNKS = 2 ** 14;

export function skyFloorsOf(world: World): SkyFloors {
  return new SkyFloors(world.blocks, (x, z) => world.grid.chunks.column(x, z) ?? []);
}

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

  async mesh(box: Bounds): Promise<Mesh> {
    const { blocks } = this.world;
    const { mesher: live } = this.scene;
    if (!this.residency.hasWork && !live.hasWork && this.context.gpu.pendingCount === 0) {
      return readMesh(this.context.gpu, live, blocks, box);
    }
    return this.apart(grow(box, 1), async (context, store) => {
      const mesher = new Mesher(context, store);
      for (const chunk of store.all()) {
        if (contains(chunksOf(box), chunk.x, chunk.y, chunk.z)) mesher.invalidate(chunk);
      }
      while (mesher.hasWork) {
        mesher.update();
        await context.gpu.idle();
      }
      return readMesh(context.gpu, mesher, blocks, box);
    });
  }

  async light(box: Bounds): Promise<Uint8Array> {
    const range = chunksOf(box);
    if (volumeOf(box) > MAX_LIGHT_CELLS || volumeOf(range) > MAX_LIGHT_CHUNKS) {
      const message = `readLight takes up to ${MAX_LIGHT_CELLS} cells in ${MAX_LIGHT_CHUNKS} chunks. Read the box in parts.`;
      throw new VoxelightError('limit-exceeded', message);
    }
    let isLive = !this.residency.hasWork && !this.scene.hasWork;
    forEachIn(range, (x, y, z) => (isLive &&= this.scene.mesher.slots.get(0, x, y, z) !== undefined));
    if (isLive) return readLight(this.context.gpu, this.scene.light, box);

    return this.apart(grow(box, LIGHT_REACH), (context, store) => {
      const volume = new LightVolume(context, store, skyFloorsOf(this.world));
      forEachIn(range, (x, y, z) => volume.retain({ level: 0, x, y, z }));
      volume.update();
      return readLight(context.gpu, volume, box);
    });
  }

  private async apart<Result>(
    cells: Bounds,
    work: (context: SceneContext, store: ChunkStore) => Promise<Result>,
  ): Promise<Result> {
    let failure: VoxelightError | undefined;
    const gpu = new GpuContext(this.context.gpu.device, (error) => (failure ??= error));
    try {
      const context = { ...this.context, gpu };
      const store = new ChunkStore(context);
      const range = chunksOf(cells);
      for (const [x, y, z, chunk] of this.world.grid.chunks) {
        if (contains(range, x, y, z)) store.put({ level: 0, x, y, z }, chunk);
      }
      store.buildMasks();
      const result = await work(context, store);
      if (failure) throw failure;
      return result;
    } finally {
      gpu.memory.destroy();
    }
  }
}
