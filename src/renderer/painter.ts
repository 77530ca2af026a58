import { Attachment } from '../gpu/attachment.js';
import type { Commands } from '../gpu/commands.js';
import type { GpuContext } from '../gpu/context.js';
import type { Pipeline } from '../gpu/pipeline.js';
import { AIR } from '../voxels/voxel.js';
import { liquidAtPoint } from '../world/voxel-lookup.js';
import type { World } from '../world/world.js';
import type { Camera } from './camera.js';
import { Culler } from './culling/culler.js';
import { CullPhase } from './culling/layouts.js';
import type { Extras } from './extras.js';
import type { FarLamps } from './far-lamps/far-lamps.js';
import { featuresOf } from './frame/features.js';
import type { Formats } from './frame/formats.js';
import { Frame } from './frame/frame.js';
import type { PassHook, RenderTarget } from './frame/hooks.js';
import { HDR_FORMAT, View } from './frame/layouts.js';
import type { Settings } from './frame/settings.js';
import { Targets } from './frame/targets.js';
import { depthAhead, depthOfViewEdge, describeView, type Pose, type ViewValues } from './frame/view.js';
import type { GpuWorld } from './gpu-world/gpu-world.js';
import type { Materials } from './materials/materials.js';
import { PointLightList } from './point-lights/layouts.js';
import type { History, Novelty } from './post/history.js';
import { PostProcessing } from './post/post-processing.js';
import type { PropSet } from './props/prop-set.js';
import { backdropOf, describeAtmosphere } from './shading/atmosphere.js';
import { Shading } from './shading/shading.js';
import { Shadows } from './shadows/shadows.js';
import type { Stages } from './stages.js';
import { Rasterizer } from './visibility/rasterizer.js';
import { acceleratorPipelines } from './warm-up.js';

/** All that a frame depends on, apart from the world. */
export interface FrameRequest {
  target: RenderTarget;
  camera: Camera;
  settings: Settings;
  /** The time of the animations. */
  seconds: number;
  /** The time since the frame before, if `start()` draws this one. */
  deltaSeconds: number | undefined;
  hooks: ReadonlySet<PassHook>;
  /** Where the far rings start. */
  detailDistance: number;
  isOnCanvas: boolean;
  /** Whether the shadows of chunks that have streamed in may not wait for a later frame. */
  hasExactShadows: boolean;
  novelty: Novelty;
  /** For a picture that must not depend on the frames before it: which of its samples this is. */
  stillSample: number | undefined;
}

/** What is drawn, each kept up to date by the engine. */
export interface Content {
  world: World;
  materials: Materials;
  gpuWorld: GpuWorld;
  props: PropSet;
  farLamps: FarLamps;
}

export interface PainterOptions {
  formats: Formats;
  anisotropy: number;
  shadowMapSize: number;
}

/** Draws the resident chunks and the props. `paint` is a frame, from top to bottom. */
export class Painter {
  readonly culler: Culler;
  readonly shadows: Shadows;
  /** Undefined until one of them is used, and their code has come. */
  extras: Extras | undefined;
  /** The number in the last frame. */
  drawCalls = 0;
  readonly accelerators: Pipeline[];
  private readonly rasterizer: Rasterizer;
  private readonly shading: Shading;
  private readonly post: PostProcessing;
  private readonly targets: Targets;
  /** What shading binds in place of the extras' resources. */
  private readonly standIns: { pointLights: GPUBuffer; lampField: GPUBuffer; lampMap: GPUTextureView };
  /** The camera, and the same without its jitter. */
  private readonly view: GPUBuffer;
  private readonly steadyView: GPUBuffer;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: Stages,
    readonly content: Content,
    private readonly options: PainterOptions,
  ) {
    const { mesher } = content.gpuWorld;
    const culler = (this.culler = new Culler(gpu, stages.culling, mesher));
    this.shadows = new Shadows(
      gpu,
      { mesher, culler, props: content.props, world: content.world, sceneFormat: options.formats.scene },
      options.shadowMapSize,
    );
    this.rasterizer = new Rasterizer(stages.visibility, culler, mesher);
    this.shading = new Shading(gpu, stages.shading, culler, mesher);
    this.post = new PostProcessing(gpu, stages.post);
    this.targets = new Targets(gpu, options.formats);
    const zeros = gpu.uniform('no lights', PointLightList.byteSize);
    const lampMap = new Attachment(gpu.memory, { label: 'no lamp map', format: HDR_FORMAT }).view;
    this.standIns = { pointLights: zeros, lampField: zeros, lampMap };
    this.accelerators = acceleratorPipelines(stages, this.targets.isMultisampled);
    [this.view, this.steadyView] = ['view', 'steady view'].map((label) => gpu.uniform(label, View.byteSize));
  }

  get isAccelerated(): boolean {
    return this.accelerators.every(({ isCompiled }) => isCompiled);
  }

  /** Whether another frame would improve the picture, even if nothing changes. */
  get isSettling(): boolean {
    return Boolean(this.extras?.history.isSettling || this.extras?.ringFade.isFading || this.shadows.maps?.hasStale);
  }

  /** The frames that a picture takes if it must not depend on any before it. */
  stillSampleCount(settings: Settings): number {
    return this.historyFor(settings)?.stillSampleCount ?? 1;
  }

  /** Call it after the content is updated. */
  specialize(settings: Settings): void {
    const { materials, gpuWorld, farLamps, world } = this.content;
    const chunks = {
      kinds: gpuWorld.mesher.kinds,
      hasLamps: gpuWorld.store.lampCount > 0,
      hasFarLamps: farLamps.hasAny,
    };
    this.shading.setFeatures(featuresOf(world, chunks, materials, settings, this.options.anisotropy), settings);
  }

  paint(commands: Commands, request: FrameRequest): void {
    const { culler, rasterizer, shading, stages, view } = this;
    const { props } = this.content;
    const { extras } = this;
    const { settings, target } = request;
    const lastPhase = settings.freezeCulling
      ? CullPhase.frozen
      : settings.occlusionCulling && this.isAccelerated
        ? CullPhase.late
        : CullPhase.all;
    const phases = lastPhase === CullPhase.late ? [CullPhase.early, lastPhase] : [lastPhase];
    const { frame, jittered, steady } = this.prepare(commands, request, lastPhase);
    const resources = this.gatherResources();

    extras?.ringFade.keepLastFrame(frame, this.post.resources);
    this.shadows.maps?.draw(frame, resources);
    shading.drawCloudMap(frame, resources);
    extras?.farLamps.drawMap(frame, resources);
    frame.takeInDepth(stages.frame, view);
    culler.lists.orderPages(commands, resources);
    for (const phase of phases) {
      culler.cullPages(frame, resources, phase);
      rasterizer.drawSmallQuads(frame, resources, phase);
      culler.lists.list(commands, resources, phase);
      rasterizer.drawListedQuads(frame, resources, phase);
      shading.drawOverdraw(frame, resources, phase);
      if (phase === CullPhase.early) culler.buildHiZ(frame, resources);
    }
    props.cull(frame, resources, lastPhase);
    frame.inOnePass(() => {
      shading.shadeSolid(frame, resources);
      props.draw(frame, resources);
      this.shadows.maps?.drawGround(frame, resources);
      extras?.farLamps.drawGlows(frame, resources);
    });
    shading.drawTranslucent(frame, resources, lastPhase, props.translucentDraw(frame, resources));
    extras?.ringFade.draw(frame, this.post.resources);

    const { isHdr } = this.options.formats;
    const isShown = (request.stillSample ?? Infinity) >= this.stillSampleCount(settings) - 1;
    if (isHdr) this.drawOverlay(frame, request, view, jittered);
    this.post.draw(frame, extras?.bloom, this.historyFor(settings, target));
    if (!isHdr && isShown) this.drawOverlay(frame, request, this.steadyView, steady);
    frame.resolvePicture();
    frame.giveOutDepth(stages.frame, view);
    this.drawCalls = frame.drawCalls;
  }

  private drawOverlay(frame: Frame, { camera, hooks }: FrameRequest, view: GPUBuffer, values: ViewValues): void {
    this.extras?.outlines.draw(frame, view, camera.position);
    frame.runHooks(hooks, values.clipFromRelative, camera.position);
  }

  /** The caller's depth must not jitter, and nor would a debug view be of much use if it did. */
  private historyFor({ temporalAntialias, debugView }: Settings, target?: RenderTarget): History | undefined {
    const mayJitter = debugView === 'none' && !this.targets.isMultisampled && !target?.depth && !this.leavesHdr;
    return temporalAntialias && mayJitter ? this.extras?.history : undefined;
  }

  private get leavesHdr(): boolean {
    return this.options.formats.isHdr && this.options.formats.picture === HDR_FORMAT;
  }

  /** Tells whichever effect uses earlier frames of this one. Returns what its shader needs to know. */
  private advanceHistory(request: FrameRequest, pose: Pose, history: History | undefined) {
    const { novelty, stillSample, deltaSeconds, detailDistance } = request;
    const { extras, targets } = this;
    const fades = !history && request.settings.ringFade && deltaSeconds !== undefined;
    if (!history) extras?.history.stop();
    if (!fades) extras?.ringFade.stop();
    return fades
      ? extras?.ringFade.advance(pose, targets.size, novelty, deltaSeconds, detailDistance / 2)
      : history?.advance(pose, targets.size, novelty, stillSample);
  }

  /** Sizes the targets and uploads the uniforms. */
  private prepare(commands: Commands, request: FrameRequest, lastPhase: CullPhase) {
    const { targets, shading, post, extras } = this;
    const { world, materials, gpuWorld, props } = this.content;
    const { camera, settings, target, seconds } = request;
    const eye = camera.position;
    gpuWorld.mesher.slots.order.upload(eye);
    targets.match(target, shading.mirrors(settings));
    targets.reservePixelMemory(shading.hasTranslucent || props.hasTranslucent);
    materials.textures.showFramesAt(seconds);
    props.prepare(gpuWorld, eye);

    const { size } = targets;
    const pose = camera.pose(size.width / size.height, settings.viewDistance);
    const history = this.historyFor(settings, target);
    const temporal = this.advanceHistory(request, pose, history);
    const liquid = liquidAtPoint(world, eye);
    const steady = describeView(pose, size, settings.viewDistance);
    const jittered = history ? describeView(pose, size, settings.viewDistance, history.jitter) : steady;
    const view = {
      ...jittered,
      liquid,
      hasReflections: Number(shading.mirrors(settings) && liquid === AIR),
      noiseShift: history?.noiseShift,
      skyDepth: target.depth ? 0 : depthOfViewEdge(steady),
      chunkCount: gpuWorld.mesher.slots.count,
      directoryMask: props.directory.mask,
      anisotropy: this.options.anisotropy,
    };
    this.gpu.device.queue.writeBuffer(this.view, 0, View.encode([view]));
    this.gpu.device.queue.writeBuffer(this.steadyView, 0, View.encode([steady]));

    const liquidColor = liquid === AIR ? undefined : materials.linearColorOf(materials.blocks.typeOf(liquid)!, eye);
    const atmosphere = describeAtmosphere(settings, seconds, {
      eye,
      direction: camera.direction,
      liquid: liquidColor,
      hasLandscape: world.terrain !== undefined,
    });
    shading.setAtmosphere(atmosphere, settings);
    extras?.lights.upload(eye, view.clipFromRelative, gpuWorld);
    extras?.farLamps.prepare(eye, settings.farLamps);
    this.shadows.maps?.prepare({
      eye,
      towardsLight: atmosphere.lightDirection,
      viewDistance: settings.viewDistance,
      detailDistance: request.detailDistance,
      hasGround: settings.ground,
      isExact: request.hasExactShadows,
    });

    const frame = new Frame(commands, targets, settings, camera.orthographicHeight !== null);
    post.prepare(
      frame,
      {
        ...temporal,
        backdrop: backdropOf(settings, atmosphere),
        farDepth: depthAhead(steady, request.detailDistance / 2),
        leavesHdr: Number(this.leavesHdr),
        isOnCanvas: Number(request.isOnCanvas),
      },
      extras?.bloom,
    );
    this.culler.prepare(frame, lastPhase);
    this.rasterizer.prepare(frame, this.isAccelerated);
    return { frame, jittered, steady };
  }

  /** Every buffer and texture of the frame, by its name in WGSL. A stage whose resource is missing is a type error. */
  private gatherResources() {
    const { materials, gpuWorld, props } = this.content;
    const { store, mesher, lighting } = gpuWorld;
    return {
      view: this.view,
      voxels: store.voxels,
      light: lighting.slabs.storage,
      ...mesher.resources,
      ...materials.resources,
      ...materials.textures.resources,
      ...this.targets.resources,
      ...this.culler.resources,
      ...this.culler.lists.resources,
      ...this.shading.resources,
      ...props.resources,
      ...this.shadows.resources,
      ...(this.extras?.resources ?? this.standIns),
    };
  }
}
