import type { VoxelightError } from '../errors.js';
import type { Commands } from '../gpu/commands.js';
import { GpuContext } from '../gpu/context.js';
import type { TargetFormat } from '../gpu/draw-stage.js';
import { BOX_VERTICES } from '../gpu/layouts.js';
import { compileStages, type Stages } from '../stages/index.js';
import type { World } from '../world/world.js';
import type { ChunkPlace } from '../world/space.js';
import { Painter, type Shot } from './frame/painter.js';
import { Inspector } from './inspector.js';
import { Materials } from './materials/materials.js';
import { Pace } from './pace.js';
import { PropSet } from './props/prop-set.js';
import { Residency, type Streaming } from './residency.js';
import type { SceneContext } from './scene/chunk-store.js';
import type { Coverage } from './scene/coverage.js';
import { PAGE_BYTES } from './scene/quad-pool.js';
import { Scene } from './scene/scene.js';
import { SkyFloors } from './scene/sky-floors.js';
import type { Stats } from './stats.js';
import type { Volume } from './volume/volume.js';
import { VolumeTextures } from './volume/volume-textures.js';

export interface EngineOptions {
  world: World;
  format: TargetFormat;
  anisotropy: number;
  memoryBudget: number | undefined;
  volumes: ReadonlySet<Volume>;
  report: (error: VoxelightError) => void;
}

/** All of a renderer that lives on one device. It holds nothing that cannot be made again from the world. */
export class Engine {
  readonly gpu: GpuContext;
  readonly scene: Scene;
  readonly inspector: Inspector;
  private readonly world: World;
  readonly materials: Materials;
  readonly residency: Residency;
  private readonly painter: Painter;
  private readonly context: SceneContext;
  private readonly props: PropSet;
  private readonly pace = new Pace();
  private readonly volumes: ReadonlySet<Volume>;

  static async create(device: GPUDevice, options: EngineOptions): Promise<Engine> {
    const engine = new Engine(device, await compileStages(device, options.format), options);
    // With the textures loaded, the first frame is not drawn in plain colours.
    engine.materials.textures.update();
    await engine.gpu.idle();
    return engine;
  }

  private constructor(device: GPUDevice, stages: Stages, options: EngineOptions) {
    const { world } = options;
    this.world = world;
    this.gpu = new GpuContext(device, options.report, options.memoryBudget);
    this.materials = new Materials(this.gpu, world);
    const coverage = (place: ChunkPlace): Coverage => this.residency.coverage(place);
    const context = { gpu: this.gpu, stages, materials: this.materials, blocks: world.blocks, coverage };
    this.scene = new Scene(context, new SkyFloors(world));
    this.residency = new Residency(world, this.scene);
    this.context = context;
    this.volumes = options.volumes;
    for (const volume of this.volumes) this.attach(volume);
    this.props = new PropSet(context, world.props, this.scene);
    this.painter = new Painter(context, this.scene, this.props, options.format, options.anisotropy);
    this.inspector = new Inspector(context, world, this.scene, this.residency);
  }

  /** Whether everything in range is loaded, meshed and lit, and known to be. */
  isSettled(streaming: Streaming): boolean {
    const hasWork = this.materials.hasWork || this.scene.hasWork || this.residency.hasWork(streaming);
    return !hasWork && this.gpu.pendingCount === 0 && this.residency.progress.pending === 0;
  }

  /** Gives a volume its objects on this device. */
  attach(volume: Volume): void {
    volume.textures = new VolumeTextures(this.context, this.scene, volume.size, volume.flat);
  }

  get hasLiquid(): boolean {
    return this.scene.store.liquidCount > 0;
  }

  /** Uploads what changed, and submits its meshing and lighting. Returns whether the picture may have changed. */
  update(streaming: Streaming): boolean {
    // A listener may come here in the middle of a frame, whose commands must not see the uploads that follow.
    this.gpu.memory.queue.flush();
    const { version } = this.scene;
    const hadWork = this.materials.hasWork || this.scene.hasWork;
    this.materials.update();
    this.pace.run(streaming, (chunkBudget) => {
      const loaded = this.residency.update(streaming, chunkBudget);
      for (const volume of this.volumes) volume.follow(streaming.position);
      this.scene.update();
      return loaded;
    });
    for (const volume of this.volumes) volume.textures.fill();
    return this.props.update() || hadWork || this.scene.version !== version;
  }

  draw(commands: Commands, shot: Omit<Shot, 'voxelAtEye'>): void {
    const [x, y, z] = shot.camera.position.map(Math.floor);
    this.painter.paint(commands, { ...shot, voxelAtEye: this.world.voxelAt(x, y, z) });
  }

  async stats(): Promise<Omit<Stats, 'framesDrawn'>> {
    const { store, mesher, light } = this.scene;
    const { culler, drawCalls } = this.painter;
    const [totals, propVertices] = await Promise.all([
      culler.readTotals(),
      this.props.readVertexCount(),
      this.gpu.idle(),
    ]);
    return {
      chunks: store.count,
      chunksWithMesh: mesher.slots.count,
      quads: mesher.pool.quadCount,
      quadsDrawn: totals.quadsDrawn,
      pages: {
        drawn: totals.pagesDrawn,
        outside: totals.pagesOutside,
        facingAway: totals.pagesFacingAway,
        occluded: totals.pagesOccluded,
      },
      props: this.props.count,
      propsDrawn: propVertices / BOX_VERTICES,
      drawCalls,
      chunksMeshed: mesher.meshedCount,
      chunksLit: light.litCount,
      gpuBytes: this.gpu.memory.bytes(),
      usedBytes: { voxels: store.usedBytes, quads: mesher.pool.pagesInUse * PAGE_BYTES, light: light.slabs.usedBytes },
    };
  }

  destroy(): void {
    this.residency.destroy();
    this.gpu.memory.destroy();
  }
}
