import type { VoxelightError } from '../base/errors.js';
import type { Commands } from '../gpu/commands.js';
import { GpuContext } from '../gpu/context.js';
import { isSoftwareAdapter } from '../gpu/device.js';
import { compileAll } from '../gpu/pipeline.js';
import { Residency, type Streaming } from '../lod/residency.js';
import { StreamingBudget } from '../lod/streaming-budget.js';
import type { ChunkPlace } from '../voxels/space.js';
import type { World } from '../world/world.js';
import { FarLamps } from './far-lamps/far-lamps.js';
import { featuresOf } from './frame/features.js';
import type { Settings } from './frame/settings.js';
import { GpuWorld } from './gpu-world/gpu-world.js';
import { Heightmaps } from './lighting/heightmaps.js';
import { Materials } from './materials/materials.js';
import { PAGE_BYTES } from './meshing/quad-pool.js';
import type { Outline } from './outlines/outline.js';
import { type FrameRequest, Painter, type PainterOptions } from './painter.js';
import { BOX_VERTICES } from './props/layouts.js';
import { PropSet } from './props/prop-set.js';
import type { Readback } from './readback/readback.js';
import { defineStages, type Stages } from './stages.js';
import type { Stats } from './stats.js';
import { VolumeTextures } from './volume/volume-textures.js';
import type { Volume } from './volume/volume.js';
import { compileTheRest, expectedContent, firstPipelines } from './warm-up.js';

export interface EngineOptions extends PainterOptions {
  world: World;
  memoryBudget: number | undefined;
  volumes: ReadonlySet<Volume>;
  outlines: ReadonlySet<Outline>;
  report: (error: VoxelightError) => void;
}

/** All of a renderer that lives on one device. It holds nothing that cannot be made again from the world. */
export class Engine {
  readonly gpu: GpuContext;
  readonly materials: Materials;
  readonly residency: Residency;
  readonly gpuWorld: GpuWorld;
  readonly props: PropSet;
  readonly painter: Painter;
  private readonly world: World;
  private readonly farLamps: FarLamps;
  /** What has happened to the world since the last frame. */
  private novelty = { hasNewRings: false, hasEdits: false };
  private readonly volumes: ReadonlySet<Volume>;
  private loadingExtras: Promise<void> | undefined;
  private hadExtras = false;
  private fadesRings = false;
  private warmingUp: Promise<void> | undefined;
  private readonly budget = new StreamingBudget();

  /** Resolves once a first picture with these settings can be drawn at once. */
  static async create(device: GPUDevice, options: EngineOptions, settings: Settings): Promise<Engine> {
    const { world, formats, anisotropy } = options;
    const engine = new Engine(device, defineStages(device, formats), options);
    const { materials, stages, gpu } = engine;
    materials.update();
    const content = expectedContent(world);
    const features = featuresOf(world, content, materials, settings, anisotropy);
    try {
      await Promise.all([
        compileAll(firstPipelines(stages, { ...content, features, settings, hasProps: world.props.size > 0 })),
        engine.loadFor(settings),
        // With the textures loaded, the first frame is not drawn in plain colours.
        gpu.idle(),
      ]);
    } catch (error) {
      engine.destroy();
      throw error;
    }
    return engine;
  }

  private constructor(
    device: GPUDevice,
    readonly stages: Stages,
    private readonly options: EngineOptions,
  ) {
    const { world } = options;
    const gpu = new GpuContext(device, options.report, options.memoryBudget);
    this.gpu = gpu;
    this.world = world;
    this.materials = new Materials(gpu, world);
    this.residency = new Residency(world);
    this.gpuWorld = new GpuWorld(gpu, stages, this.materials, new Heightmaps(world), this.residency);
    this.props = new PropSet(gpu, stages.props, world.props, world.blocks);
    this.farLamps = new FarLamps();
    const { materials, gpuWorld, props, farLamps } = this;
    this.painter = new Painter(gpu, stages, { world, materials, gpuWorld, props, farLamps }, options);
    this.volumes = options.volumes;
    for (const volume of this.volumes) this.attach(volume);
  }

  get hasRipples(): boolean {
    return this.gpuWorld.store.rippleCount > 0;
  }

  /** Whether everything in range is loaded, meshed and lit, and the GPU has confirmed it. */
  isSettled(streaming: Streaming): boolean {
    const { materials, gpuWorld, residency } = this;
    if (materials.hasWork || gpuWorld.hasWork || gpuWorld.mesher.hasSlotChanges) return false;
    return !residency.hasWork(streaming) && residency.progress.pending === 0 && this.gpu.pendingCount === 0;
  }

  /** Compiles what the first picture did without. It resolves when frames are as they will stay. */
  warmUp(): Promise<void> {
    const { gpu, stages, painter } = this;
    const warmUp = async (): Promise<void> => {
      await compileAll(painter.accelerators);
      // A software adapter would compile on the cores that it draws with.
      if (!isSoftwareAdapter(gpu.device)) compileTheRest(stages, () => !gpu.memory.isDestroyed).catch(gpu.report);
    };
    return (this.warmingUp ??= warmUp().catch(gpu.report));
  }

  /** Loads the code of the features that are in use. Returns undefined if all of it is there. */
  loadFor(settings: Settings): Promise<unknown> | undefined {
    const { painter } = this;
    const loads = [
      ...(settings.shadows && !painter.shadows.maps ? [painter.shadows.load()] : []),
      ...(this.lacksExtras(settings) ? [this.loadExtras(settings)] : []),
    ];
    return loads.length > 0 ? Promise.all(loads) : undefined;
  }

  /** Few programs read meshes or light back, so that code is loaded by the first call. */
  async readback(): Promise<Readback> {
    const { Readback } = await import('./readback/readback.js');
    return new Readback(this.gpu, this.stages, this.materials, this.world, this.gpuWorld, this.residency);
  }

  /** Gives a volume its objects on this device. */
  attach(volume: Volume): void {
    const { gpu, stages, materials, gpuWorld } = this;
    volume.textures = new VolumeTextures(gpu, stages.volume, materials, gpuWorld, volume.size, volume.flat);
  }

  /** Brings the GPU up to date with the world, one step after another. Returns whether the picture may have changed. */
  update(streaming: Streaming, settings: Settings): boolean {
    const { materials, residency, gpuWorld, volumes, props, painter } = this;
    // A listener may come here in the middle of a frame, whose commands must not see the uploads that follow.
    this.gpu.memory.queue.flush();
    const { version } = gpuWorld;
    const hadWork = materials.hasWork || gpuWorld.hasWork;
    const update = { meshed: [] as ChunkPlace[], hasEdits: false, hasNewMaterials: materials.hasWork };

    materials.update();
    gpuWorld.store.refreshTints(materials.takeTintChanges());
    this.budget.run(streaming, (chunkBudget) => {
      const changes = residency.update(streaming, chunkBudget);
      gpuWorld.apply(changes);
      this.farLamps.apply(changes.chunks);
      for (const volume of volumes) volume.follow(streaming.position);
      update.meshed = gpuWorld.update();
      update.hasEdits = changes.edited.length > 0;
      this.novelty.hasEdits ||= update.hasEdits;
      // What `settled()` loads is meant to be seen as it is.
      const mayFade = settings.ringFade && !streaming.isExact && changes.cost > 0;
      this.novelty.hasNewRings ||= mayFade && changes.chunks.some(({ place }) => place.lod > 0);
      return changes.cost;
    });
    for (const volume of volumes) volume.textures.fill();
    if (!this.loadingExtras && this.lacksExtras(settings)) this.gpu.later(this.loadExtras(settings), () => {});
    const hasMovedProps = props.update();
    const hasNewExtras = painter.extras !== undefined && (painter.extras.update() || !this.hadExtras);
    this.hadExtras = painter.extras !== undefined;
    const hasNewShadows = painter.shadows.turn(settings.shadows);
    painter.shadows.maps?.follow({ ...update, hasMovedProps });
    painter.specialize(settings);
    return hasMovedProps || hasNewExtras || hasNewShadows || hadWork || gpuWorld.version !== version;
  }

  /** `isNew` says whether anything differs from the last frame. */
  draw(commands: Commands, request: Omit<FrameRequest, 'novelty'>, isNew: boolean): void {
    const novelty = { ...this.novelty, isAny: isNew };
    this.novelty = { hasNewRings: false, hasEdits: false };
    this.fadesRings ||= novelty.hasNewRings && request.deltaSeconds !== undefined;
    this.painter.paint(commands, { ...request, novelty });
    if (!this.warmingUp) commands.whenDone(() => void this.warmUp());
  }

  async stats(): Promise<Omit<Stats, 'framesDrawn'>> {
    const { store, mesher, lighting } = this.gpuWorld;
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
      chunksLit: lighting.litCount,
      gpuBytes: this.gpu.memory.bytes(),
      usedBytes: {
        voxels: store.usedBytes,
        quads: mesher.pool.pagesInUse * PAGE_BYTES,
        light: lighting.slabs.usedBytes,
      },
    };
  }

  destroy(): void {
    this.residency.destroy();
    this.materials.destroy();
    this.gpu.memory.destroy();
  }

  private lacksExtras({ bloom, temporalAntialias, farLamps }: Settings): boolean {
    const hasUsers = this.world.lights.size + this.options.outlines.size > 0 || (farLamps && this.farLamps.hasAny);
    return !this.painter.extras && (bloom || temporalAntialias || this.fadesRings || hasUsers);
  }

  private loadExtras(settings: Settings): Promise<void> {
    const { gpu, painter, options } = this;
    const load = async (): Promise<void> => {
      const { Extras } = await import('./extras.js');
      if (gpu.memory.isDestroyed) return;
      const extras = new Extras(gpu, options.formats, painter.content, options.outlines);
      await extras.compileFor(settings);
      painter.extras = extras;
    };
    return (this.loadingExtras ??= load().catch((cause: unknown) => gpu.reportUnloaded('Some effects', cause)));
  }
}
