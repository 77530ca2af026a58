import type { VoxelightError } from '../base/errors.js';
import type { Commands } from '../gpu/commands.js';
import { GpuContext } from '../gpu/context.js';
import { isSoftwareAdapter } from '../gpu/device.js';
import { ModuleSwap } from '../gpu/module-swap.js';
import { compileAll } from '../gpu/pipeline.js';
import { isWithin } from '../lod/clip.js';
import type { ChunkChange } from '../lod/octree.js';
import { Residency, type Streaming } from '../lod/residency.js';
import { StreamingBudget } from '../lod/streaming-budget.js';
import type { ChunkPlace, Vec3 } from '../voxels/space.js';
import { middleOfProp } from '../world/prop.js';
import type { World } from '../world/world.js';
import { RuleRunner } from './editing/rule-runner.js';
import { FarLamps } from './far-lamps/far-lamps.js';
import type { FrameRequest } from './frame-request.js';
import { featuresOf } from './frame/features.js';
import type { Settings } from './frame/settings.js';
import { GpuWorld } from './gpu-world/gpu-world.js';
import { Heightmaps } from './lighting/heightmaps.js';
import { Materials } from './materials/materials.js';
import { PAGE_BYTES } from './meshing/quad-pool.js';
import { OutlineSet } from './outlines/outline-set.js';
import type { Outline } from './outlines/outline.js';
import { Painter, type PainterOptions } from './painter.js';
import { LightList } from './point-lights/light-list.js';
import { BOX_VERTICES } from './props/layouts.js';
import { PropSet } from './props/prop-set.js';
import { Readback } from './readback/readback.js';
import { defineRuleStages, defineStages, type Stages } from './stages.js';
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

interface ChunkUpdate {
  meshed: ChunkPlace[];
  hasEdits: boolean;
  /** Whether any chunk, mesh or light has changed. */
  hasChanged: boolean;
}

const NO_NOVELTY = { hasNewRings: false, hasEdits: false, hasNewMaterials: false };

/** The part of a renderer that lives on one device. Everything in it can be rebuilt from the world. */
export class Engine {
  readonly gpu: GpuContext;
  readonly materials: Materials;
  readonly residency: Residency;
  readonly gpuWorld: GpuWorld;
  readonly props: PropSet;
  readonly painter: Painter;
  readonly readback: Readback;
  private readonly farLamps = new FarLamps();
  private readonly lights: LightList;
  private readonly outlines: OutlineSet;
  /** The changes to the world since the last frame. */
  private novelty = { ...NO_NOVELTY };
  private readonly volumes: ReadonlySet<Volume>;
  private runner: RuleRunner | undefined;
  private warmingUp: Promise<void> | undefined;
  private readonly budget = new StreamingBudget();
  /** Whether the last frame split a ring, and left the light of its chunks to this frame. */
  private owesLight = false;

  /** Resolves once a first picture with these settings can be drawn at once. */
  static async create(device: GPUDevice, options: EngineOptions, settings: Settings): Promise<Engine> {
    const { world, formats } = options;
    const swap = new ModuleSwap();
    const engine = new Engine(device, defineStages(device, formats, swap), options, swap);
    const { materials, stages, gpu } = engine;
    await engine.linkMaterials(settings);
    materials.update();
    const content = expectedContent(world, materials.user);
    const features = featuresOf(world, content, materials, settings);
    try {
      await Promise.all([
        compileAll(firstPipelines(stages, { ...content, features, settings, hasProps: world.props.size > 0 })),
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
    options: EngineOptions,
    swap: ModuleSwap,
  ) {
    const { world } = options;
    const gpu = new GpuContext(device, options.report, options.memoryBudget);
    this.gpu = gpu;
    this.materials = new Materials(gpu, world, options.anisotropy, swap);
    this.residency = new Residency(world);
    this.gpuWorld = new GpuWorld(gpu, stages, this.materials, new Heightmaps(world, this.residency), this.residency);
    this.props = new PropSet(gpu, stages.props, () => this.unclipped(world.props, middleOfProp), this.materials);
    this.lights = new LightList(gpu, () => this.unclipped(world.lights, ({ position }) => position));
    this.outlines = new OutlineSet(gpu, stages.outlines, world, options.outlines);
    const { materials, gpuWorld, props, farLamps, lights, outlines } = this;
    this.painter = new Painter(gpu, stages, { world, materials, gpuWorld, props, farLamps, lights, outlines }, options);
    this.readback = new Readback(gpu, stages, materials, world, gpuWorld, this.residency);
    this.volumes = options.volumes;
    for (const volume of this.volumes) this.attach(volume);
  }

  /** Whether the picture changes with time, apart from textures that play. */
  get isAnimated(): boolean {
    return this.gpuWorld.store.rippleCount > 0 || this.painter.scene.materialUses.isAnimated;
  }

  /** Resolves when the world's materials are in the shaders. Undefined if they are already. */
  linkMaterials({ wind }: Settings): Promise<void> | undefined {
    const { user, blocks } = this.materials;
    user.update(wind && blocks.hasWind);
    return user.linking;
  }

  /** Whether everything in range is loaded, meshed and lit, and the GPU has confirmed it. */
  isSettled(streaming: Streaming): boolean {
    const { materials, gpuWorld, residency } = this;
    if (materials.hasWork || gpuWorld.hasWork || gpuWorld.mesher.hasSlotChanges) return false;
    return !residency.hasWork(streaming) && residency.progress.pending === 0 && this.gpu.pendingCount === 0;
  }

  /**
   * Compiles the pipelines that the first picture did not need. Resolves when later frames will look as they should.
   */
  warmUp(): Promise<void> {
    const { gpu, stages, painter } = this;
    const warmUp = async (): Promise<void> => {
      await compileAll(painter.view.accelerators);
      // A software adapter would compile on the cores that it draws with.
      if (!isSoftwareAdapter(gpu.device)) compileTheRest(stages, () => !gpu.memory.isDestroyed).catch(gpu.report);
    };
    return (this.warmingUp ??= warmUp().catch(gpu.report));
  }

  get ruleRunner(): RuleRunner {
    const { gpu, painter } = this;
    return (this.runner ??= new RuleRunner(gpu, painter.scene.content.world, (rule) =>
      defineRuleStages(gpu.device, rule),
    ));
  }

  /** Creates a volume's GPU objects on this device. */
  attach(volume: Volume): void {
    const { gpu, stages, materials, gpuWorld } = this;
    volume.textures = new VolumeTextures(gpu, stages.volume, materials, gpuWorld, volume.size, volume.flat);
  }

  /** Brings the GPU up to date with the world. Returns whether the picture may have changed. */
  update(streaming: Streaming, settings: Settings): boolean {
    const { props, lights, outlines, painter } = this;
    // A listener may call this in the middle of a frame, whose commands must not see the uploads that follow.
    this.gpu.memory.queue.flush();

    void this.linkMaterials(settings);
    const hasNewValues = this.materials.user.updateValues();
    const hasNewMaterials = this.updateMaterials();
    this.novelty.hasNewMaterials ||= hasNewMaterials;
    const [{ groundOffsets }, { clip }] = [this.gpuWorld, this.residency];
    const chunks = this.updateChunks(streaming, settings);
    const hasChangedAll =
      hasNewMaterials || this.residency.clip !== clip || this.gpuWorld.groundOffsets !== groundOffsets;
    this.fillVolumes();
    const hasMovedProps = props.update();
    const hasNewLights = lights.update();
    const hasNewOutlines = outlines.update();
    painter.scene.shadows.follow({ ...chunks, hasChangedAll, hasMovedProps }, settings.shadows);
    painter.view.specialize(settings);
    return hasNewMaterials || hasNewValues || chunks.hasChanged || hasMovedProps || hasNewLights || hasNewOutlines;
  }

  /** `isNew` says whether anything differs from the last frame. */
  draw(commands: Commands, request: Omit<FrameRequest, 'novelty'>, isNew: boolean): void {
    const novelty = { ...this.novelty, isAny: isNew };
    this.novelty = { ...NO_NOVELTY };
    this.painter.paint(commands, { ...request, novelty });
    if (!this.warmingUp) commands.whenDone(() => void this.warmUp());
  }

  async stats(): Promise<Omit<Stats, 'framesDrawn'>> {
    const { store, mesher, lighting } = this.gpuWorld;
    const { view, drawCalls } = this.painter;
    const [totals, propVertices] = await Promise.all([
      view.culler.readTotals(),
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

  /** Returns whether a block's look has changed. */
  private updateMaterials(): boolean {
    const { materials, gpuWorld } = this;
    const { hasWork } = materials;
    materials.update();
    gpuWorld.store.refreshTints(materials.takeTintChanges());
    return hasWork;
  }

  /** Uploads the chunks that have come or changed, within the frame's budget, and meshes and lights them. */
  private updateChunks(streaming: Streaming, { ringFade }: Settings): ChunkUpdate {
    const { residency, gpuWorld, farLamps, novelty } = this;
    const { version, hasWork } = gpuWorld;
    const update: ChunkUpdate = { meshed: [], hasEdits: false, hasChanged: hasWork || this.owesLight };
    const affordable = this.budget.chunksFor(streaming);
    const changes = residency.update(streaming, this.owesLight && !streaming.isExact ? 0 : affordable);
    update.hasEdits = changes.edited.length > 0;
    // A split that overruns the budget is spread over two frames. Its chunks are far away, and wait for their light in
    // the daylight that their coarse parent had.
    const isUrgent =
      this.owesLight || update.hasEdits || changes.isReset || streaming.dueEdits === 'all' || this.volumes.size > 0;
    this.owesLight = !isUrgent && this.budget.isExceededBy(changes.cost) && splitsToFullDetail(changes.chunks);
    const upload = (): void => {
      gpuWorld.apply(changes);
      farLamps.apply(changes.chunks);
      this.painter.scene.sea.apply(changes.chunks);
      for (const volume of this.volumes) volume.follow(streaming.position);
      update.meshed = gpuWorld.update(!this.owesLight);
    };
    this.budget.measure(changes.cost, upload, !this.owesLight);
    // Rings that `settled()` loads are shown at once.
    const mayFade = ringFade && !streaming.isExact && changes.cost > 0;
    novelty.hasNewRings ||= mayFade && changes.chunks.some(({ place }) => place.lod > 0);
    novelty.hasEdits ||= update.hasEdits;
    update.hasChanged ||= gpuWorld.version !== version;
    return update;
  }

  private unclipped<Item>(items: ReadonlySet<Item>, middleOf: (item: Item) => Vec3): ReadonlySet<Item> {
    const { clip } = this.residency;
    return clip ? new Set([...items].filter((item) => isWithin(clip, middleOf(item)))) : items;
  }

  private fillVolumes(): void {
    for (const volume of this.volumes) volume.textures.fill();
  }
}

function splitsToFullDetail(changes: ChunkChange[]): boolean {
  return (
    changes.some(({ place, chunk }) => place.lod === 1 && !chunk) &&
    changes.some(({ place, chunk }) => place.lod === 0 && chunk)
  );
}
