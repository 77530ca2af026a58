import { VoxelightError } from '../../base/errors.js';
import { GpuContext } from '../../gpu/context.js';
import type { CoverageMap } from '../../lod/coverage.js';
import type { Residency } from '../../lod/residency.js';
import { type Bounds, chunkBounds, chunksOf, contains, forEachIn, grow, volumeOf } from '../../voxels/space.js';
import { clipChunk } from '../../world/grid/grid.js';
import type { Mesh } from '../../world/mesh.js';
import { SkyProbes } from '../../world/source/sky-probes.js';
import { MAX_SHAPES_UNDER_LIQUID } from '../../world/voxel-lookup.js';
import type { World } from '../../world/world.js';
import { ChunkStore } from '../chunks/chunk-store.js';
import type { GpuWorld, WorldStages } from '../gpu-world/gpu-world.js';
import { Heightmaps } from '../lighting/heightmaps.js';
import { LIGHT_REACH, Lighting } from '../lighting/lighting.js';
import type { Materials } from '../materials/materials.js';
import { Mesher } from '../meshing/mesher.js';
import { readLight } from './read-light.js';
import { readMesh } from './read-mesh.js';

/** A cell's faces depend on the cells this far away. */
const MESH_REACH = MAX_SHAPES_UNDER_LIQUID + 2;
const MAX_LIGHT_CELLS = 2 ** 26;
const MAX_LIGHT_CHUNKS = 2 ** 14;

/** A private context and an empty chunk store, for work on a box that is not resident. */
interface Workspace {
  gpu: GpuContext;
  store: ChunkStore;
  coverage: CoverageMap;
}

/**
 * Reads meshes and light back from the GPU. A box that is resident at full detail is read as it is. Any other box goes
 * through the same stages in memory of its own, which is freed afterwards.
 */
export class Readback {
  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: WorldStages,
    private readonly materials: Materials,
    private readonly world: World,
    private readonly gpuWorld: GpuWorld,
    private readonly residency: Residency,
  ) {}

  async mesh(box: Bounds, closed: boolean): Promise<Mesh> {
    const { world, materials } = this;
    const { mesher: resident } = this.gpuWorld;
    if (!closed && this.residency.hasInFull(grow(box, MESH_REACH)) && resident.isCurrent) {
      return readMesh(this.gpu, materials, resident, box);
    }

    return this.inWorkspace(grow(box, MESH_REACH), false, async ({ gpu, store, coverage }) => {
      const mesher = new Mesher(gpu, this.stages.meshing, store, materials);
      for (const [x, y, z] of world.chunksIn(closed ? box : grow(box, MESH_REACH))) {
        const chunk = world.chunkAt(x, y, z);
        store.put({ lod: 0, x, y, z }, closed ? clipChunk(chunk, chunkBounds(x, y, z), box) : chunk);
        if (contains(chunksOf(box), x, y, z)) mesher.invalidate({ lod: 0, x, y, z });
      }
      store.buildMasks();
      while (mesher.hasWork) {
        mesher.update(coverage);
        await gpu.idle();
      }
      return readMesh(gpu, materials, mesher, box);
    });
  }

  async light(box: Bounds): Promise<Uint8Array> {
    const { world, gpuWorld } = this;
    const range = chunksOf(box);
    if (volumeOf(box) > MAX_LIGHT_CELLS || volumeOf(range) > MAX_LIGHT_CHUNKS) {
      const message = `readLight takes up to ${MAX_LIGHT_CELLS} cells in ${MAX_LIGHT_CHUNKS} chunks. Read the box in parts.`;
      throw new VoxelightError('limit-exceeded', message);
    }
    let isResident = this.residency.hasInFull(grow(box, LIGHT_REACH)) && !gpuWorld.hasWork;
    forEachIn(range, (x, y, z) => (isResident &&= gpuWorld.mesher.slots.get(0, x, y, z) !== undefined));
    if (isResident) return readLight(this.gpu, gpuWorld.lighting, box);

    return this.inWorkspace(grow(box, LIGHT_REACH), true, ({ gpu, store, coverage }) => {
      for (const [x, y, z] of world.chunksIn(grow(box, LIGHT_REACH)))
        store.put({ lod: 0, x, y, z }, world.chunkAt(x, y, z));
      store.buildMasks();
      const lighting = new Lighting(gpu, this.stages.lighting, store, this.materials, new Heightmaps(world));
      forEachIn(range, (x, y, z) => lighting.retain({ lod: 0, x, y, z }));
      lighting.update(coverage);
      return readLight(gpu, lighting, box);
    });
  }

  /** Keeps the terrain in a box loaded while `work` runs, and with `needsSky` also the ground above it. */
  private async inWorkspace<Result>(
    cells: Bounds,
    needsSky: boolean,
    work: (workspace: Workspace) => Promise<Result>,
  ): Promise<Result> {
    const range = chunksOf(cells);
    let failure: VoxelightError | undefined;
    const gpu = new GpuContext(this.gpu.device, (error) => (failure ??= error), undefined, this.gpu);
    const { terrain } = this.world;
    const leases = this.world.areas?.lease(cells) ?? [];
    const probes = terrain && new SkyProbes(terrain, this.world.blocks);
    try {
      await terrain?.whenReady(leases);
      const missing = leases.find(({ chunk, error }) => !chunk && error);
      if (missing) throw missing.error!;
      const tops = needsSky ? leases.filter(({ y }) => y === range.max[1] - 1) : [];
      for (probes?.update(tops); probes?.pendingCount && terrain === this.world.terrain; probes.update(tops))
        await terrain!.nextChange();
      this.materials.update();
      const coverage: CoverageMap = { coverageAt: ({ x, y, z }) => (contains(range, x, y, z) ? 'same' : 'other') };
      const result = await work({ gpu, store: new ChunkStore(gpu, this.stages.chunks, this.materials), coverage });
      if (failure) throw failure;
      return result;
    } finally {
      gpu.memory.destroy();
      probes?.update([]);
      for (const lease of leases) terrain!.release(lease);
    }
  }
}
