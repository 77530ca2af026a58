import type { Commands } from '../gpu/commands.js';
import type { GpuContext } from '../gpu/context.js';
import type { Pipeline } from '../gpu/pipeline.js';
import type { Voxel } from '../voxels/voxel.js';
import type { World } from '../world/world.js';
import { LitAir } from './air/lit-air.js';
import { BounceLight } from './bounce/bounce-light.js';
import { Culler } from './culling/culler.js';
import { CullPhase } from './culling/layouts.js';
import type { FrameRequest } from './frame-request.js';
import { featuresOf } from './frame/features.js';
import type { Formats } from './frame/formats.js';
import { Frame } from './frame/frame.js';
import { HDR_FORMAT, View } from './frame/layouts.js';
import type { Settings } from './frame/settings.js';
import { Targets } from './frame/targets.js';
import { depthAhead, depthOfViewEdge, describeView, type Pose, seesAny, type ViewValues } from './frame/view.js';
import { MeshLighting } from './mesh-lighting.js';
import { STILL_SAMPLES } from './post/history.js';
import { PostProcessing } from './post/post-processing.js';
import { Temporal } from './post/temporal.js';
import type { Environment, ScenePainter } from './scene-painter.js';
import { backdropOf } from './shading/atmosphere.js';
import { Shading } from './shading/shading.js';
import { tilesOfBoxes, type TranslucentContent, Transparency } from './shading/transparency.js';
import type { Stages } from './stages.js';
import { Rasterizer } from './visibility/rasterizer.js';
import { acceleratorPipelines } from './warm-up.js';

export interface ViewOptions {
  formats: Formats;
  anisotropy: number;
}

/** A camera's uniform, and the values in it. */
interface ViewUniform {
  buffer: GPUBuffer;
  values: ViewValues;
}

/** The values that `ViewPainter.prepare` computes for the steps of one frame. */
export interface ViewFrame {
  frame: Frame;
  request: FrameRequest;
  /** Every buffer and texture, by its name in WGSL. A stage whose resource is missing is a type error. */
  resources: ScenePainter['resources'] & ViewPainter['resources'];
  lastPhase: CullPhase;
  translucent: TranslucentContent;
  jittered: ViewUniform;
  steady: ViewUniform;
}

/** A view's part of a frame: its targets, culling, shading and post-processing. `Painter.paint` orders the steps. */
export class ViewPainter {
  readonly culler: Culler;
  readonly accelerators: Pipeline[];
  readonly temporal: Temporal;
  readonly targets: Targets;
  readonly bounce: BounceLight;
  private readonly air: LitAir;
  private readonly rasterizer: Rasterizer;
  private readonly shading: Shading;
  private readonly transparency: Transparency;
  private readonly post: PostProcessing;
  /** The camera's uniform with the jitter of temporal antialiasing. The next field is without the jitter. */
  private readonly view: GPUBuffer;
  private readonly steadyView: GPUBuffer;
  private lighting: MeshLighting | undefined;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: Stages,
    private readonly scene: ScenePainter,
    private readonly options: ViewOptions,
  ) {
    const { world, gpuWorld } = scene.content;
    const { mesher } = gpuWorld;
    this.targets = new Targets(gpu, options.formats);
    this.culler = new Culler(gpu, stages.culling, mesher, scene.batches);
    this.rasterizer = new Rasterizer(stages.visibility, this.culler, mesher);
    this.shading = new Shading(gpu, stages.shading, this.culler, mesher);
    this.bounce = new BounceLight(gpu, stages.bounce, world, gpuWorld);
    this.air = new LitAir(gpu, stages.air, gpuWorld);
    this.transparency = new Transparency(gpu, stages.shading, this.culler);
    this.post = new PostProcessing(gpu, stages.post);
    this.temporal = new Temporal(gpu, stages.post);
    this.accelerators = acceleratorPipelines(stages, this.targets.isMultisampled);
    this.view = gpu.uniform('view', View.byteSize);
    this.steadyView = gpu.uniform('steady view', View.byteSize);
  }

  get meshLighting(): MeshLighting {
    return (this.lighting ??= new MeshLighting(this.gpu.device, this.options.formats));
  }

  get isAccelerated(): boolean {
    return this.accelerators.every(({ isCompiled }) => isCompiled);
  }

  /** Whether further frames of the same picture would still change it. */
  get isSettling(): boolean {
    return this.temporal.isSettling || this.bounce.isSettling || this.post.exposure.isSettling;
  }

  get resources() {
    const { view, targets, culler, bounce, transparency, post } = this;
    return {
      view,
      ...targets.resources,
      ...culler.resources,
      ...culler.lists.resources,
      ...bounce.resources,
      ...this.air.resources,
      ...transparency.resources,
      ...post.resources,
    };
  }

  /** The number of frames in a picture that must not depend on earlier ones. */
  stillSampleCount(settings: Settings): number {
    return this.mayJitter(settings) ? STILL_SAMPLES : 1;
  }

  /** Chooses the variants of the shaders that suit the content. Call it after the content is updated. */
  specialize(settings: Settings): void {
    const { materials, gpuWorld, farLamps, props, world } = this.scene.content;
    const chunks = {
      kinds: gpuWorld.mesher.kinds,
      hasLamps: gpuWorld.store.lampCount > 0,
      hasFarLamps: farLamps.hasAny,
      hasMixtures: gpuWorld.store.mixedCount > 0,
      hasMaterials: this.scene.materialUses.hasAny,
    };
    this.shading.setFeatures(featuresOf(world, chunks, materials, settings), settings);
    props.specialize(this.shading.features);
  }

  /** Sizes the targets and uploads the uniforms. */
  prepare(commands: Commands, request: FrameRequest, { atmosphere, liquid }: Environment): ViewFrame {
    const { targets, shading, scene } = this;
    const { gpuWorld, props, lights } = scene.content;
    const { camera, settings, target } = request;
    targets.match(target, shading.mirrors(settings));
    targets.reservePixelMemory(shading.hasTranslucent || props.hasTranslucent);

    const pose = camera.pose(targets.size.width / targets.size.height, settings.viewDistance);
    // A depth buffer that the caller shares must not jitter.
    const blending = this.temporal.advance(request, pose, targets.size, this.mayJitter(settings) && !target.depth);
    const frame = new Frame(commands, targets, settings, camera.orthographicHeight !== null);
    const lastPhase = this.lastPhaseFor(settings);
    this.rasterizer.prepare(frame, this.isAccelerated);
    const { jittered, steady } = this.uploadViews(request, pose, liquid, lastPhase);
    lights.upload(camera.position, jittered.values.clipFromRelative, gpuWorld);
    if (atmosphere.isSubmerged) shading.submerge(settings);

    this.bounce.prepare(frame, { ...request, eye: camera.position, atmosphere });
    this.air.prepare(frame, camera.position, atmosphere.dustDensity > 0);
    const metering = { ...request, night: atmosphere.night, isNew: request.novelty.isAny };
    this.post.prepare(frame, metering, {
      ...blending,
      ...backdropOf(settings, atmosphere),
      farDepth: depthAhead(steady.values, request.detailDistance / 2),
      leavesHdr: Number(this.leavesHdr),
      isOnCanvas: Number(request.isOnCanvas),
    });
    const isShaded = settings.debugView === 'none';
    const propBoxes = isShaded ? props.translucentBoxes(camera.position) : [];
    const translucent = {
      hasQuads: isShaded && seesAny(jittered.values, gpuWorld.mesher.translucentChunks),
      propTiles: tilesOfBoxes(propBoxes, jittered.values.clipFromRelative, targets.size),
      mirrors: shading.mirrors(settings),
    };
    this.transparency.prepare(frame, translucent);
    this.culler.prepare(frame, lastPhase);
    const resources = { ...scene.resources, ...this.resources };
    return { frame, request, resources, lastPhase, translucent, jittered, steady };
  }

  /** Copies in the frame's outside inputs: the last frame's picture for the ring fade, and the caller's depth. */
  begin({ frame }: ViewFrame): void {
    this.temporal.ringFade.keepLastFrame(frame, this.post.resources);
    frame.takeInDepth(this.stages.frame, this.view);
  }

  /** Culls the quads and the props, and fills the visibility buffer and the depth buffer with the solid ones. */
  drawVisibility({ frame, resources, lastPhase, translucent }: ViewFrame): void {
    const { culler, rasterizer, shading } = this;
    const { props } = this.scene.content;
    culler.lists.orderPages(frame.commands, resources);
    for (const phase of lastPhase === CullPhase.late ? [CullPhase.early, lastPhase] : [lastPhase]) {
      const isLast = phase === lastPhase;
      culler.selectQuads(frame, resources, phase);
      if (isLast && translucent.hasQuads) culler.findLayers(frame, resources);
      rasterizer.drawSmallQuads(frame, resources, phase);
      culler.lists.list(frame.commands, resources);
      if (isLast) props.cull(frame, resources, phase);
      frame.inOnePass(() => {
        rasterizer.drawListedQuads(frame, resources, phase);
        if (isLast) props.trace(frame, resources);
      });
      shading.drawOverdraw(frame, resources);
      if (!isLast) culler.buildHiZ(frame, resources);
    }
  }

  /** One of the two steps of the callers' own meshes. */
  drawMeshes({ frame, request, resources, jittered }: ViewFrame, step: 'drawDepth' | 'drawColor'): void {
    for (const [meshes, name] of request.settings.debugView === 'none' ? request.meshes : []) {
      if (!meshes[step]) continue;
      const clipFromRelative = Float32Array.from(jittered.values.clipFromRelative);
      const context = { clipFromRelative, eye: request.camera.position, ...frame.targets.size };
      const lighting = this.meshLighting.bindGroupFor(resources);
      frame.commands.hookName = name;
      frame.pass(name, step === 'drawColor' ? frame.targets.color : undefined, 'writes', (pass) =>
        meshes[step]!({ ...context, pass, lighting }),
      );
      frame.commands.hookName = undefined;
    }
  }

  /** Finds the light that shading looks up: that which bounces, and that in the air. */
  traceLight({ frame, resources }: ViewFrame): void {
    this.bounce.trace(frame, resources);
    this.air.light(frame, resources);
  }

  shadeSolid({ frame, request, resources }: ViewFrame): void {
    const { content, shadows, farLamps, sea } = this.scene;
    frame.inOnePass(() => {
      this.shading.shadeSolid(frame, resources);
      if (showsRelief(request, content.world)) this.shading.drawRelief(frame, resources);
      content.props.draw(frame, resources, this.shading.features);
      shadows.drawGround(frame, resources);
      farLamps.drawGlows(frame, resources);
    });
    sea.draw(frame, resources);
  }

  drawTranslucent({ frame, resources, translucent }: ViewFrame): void {
    const drawProps = this.scene.content.props.translucentDraw(frame, resources, this.shading.features);
    this.transparency.draw(frame, resources, translucent, this.shading.features, drawProps);
  }

  /** Turns linear light into the picture. The overlay is drawn before tone mapping with `hdr`, and otherwise after it. */
  postProcess(view: ViewFrame): void {
    const { frame, request, jittered, steady } = view;
    const { isHdr } = this.options.formats;
    const isLastSample = (request.stillSample ?? Infinity) >= this.stillSampleCount(request.settings) - 1;
    this.temporal.ringFade.draw(frame, this.post.resources);
    if (isHdr) this.drawOverlay(view, jittered);
    this.post.draw(frame, this.temporal.history);
    if (!isHdr && isLastSample) this.drawOverlay(view, steady);
  }

  /** Hands the picture, and the depth if it is shared, to the caller's textures. */
  finish({ frame }: ViewFrame): void {
    frame.resolvePicture();
    frame.giveOutDepth(this.stages.frame, this.view);
  }

  private get leavesHdr(): boolean {
    return this.options.formats.isHdr && this.options.formats.picture === HDR_FORMAT;
  }

  private mayJitter({ temporalAntialias, debugView }: Settings): boolean {
    return temporalAntialias && debugView === 'none' && !this.targets.isMultisampled && !this.leavesHdr;
  }

  private lastPhaseFor({ freezeCulling, occlusionCulling }: Settings): CullPhase {
    if (freezeCulling) return CullPhase.frozen;
    return occlusionCulling && this.isAccelerated ? CullPhase.late : CullPhase.all;
  }

  private uploadViews({ settings, target }: FrameRequest, pose: Pose, liquid: Voxel, lastPhase: CullPhase) {
    const { gpuWorld, props } = this.scene.content;
    const { history } = this.temporal;
    const { size } = this.targets;
    const steady = describeView(pose, size, settings.viewDistance);
    const jittered = history ? describeView(pose, size, settings.viewDistance, history.jitter) : steady;
    const view = {
      ...jittered,
      liquid,
      noiseShift: history?.noiseShift,
      skyDepth: target.depth ? 0 : depthOfViewEdge(steady),
      chunkCount: gpuWorld.mesher.slots.count,
      directoryMask: props.directory.mask,
      anisotropy: this.options.anisotropy,
      displacement: this.scene.materialUses.displacement,
      displacedReach: this.scene.shadows.displacedReach,
      hasHiZ: Number(lastPhase === CullPhase.late),
      hasRasterPixels: Number(this.rasterizer.usesSoftware),
    };
    this.gpu.device.queue.writeBuffer(this.view, 0, View.encode([view]));
    this.gpu.device.queue.writeBuffer(this.steadyView, 0, View.encode([steady]));
    return { jittered: { buffer: this.view, values: jittered }, steady: { buffer: this.steadyView, values: steady } };
  }

  /** The outlines, and the caller's own passes. */
  private drawOverlay({ frame, request: { camera, hooks } }: ViewFrame, { buffer, values }: ViewUniform): void {
    this.scene.content.outlines.draw(frame, buffer, camera.position);
    frame.runHooks(hooks, values.clipFromRelative, camera.position);
  }
}

/** Whether some of the picture may look down on a landscape steeply enough for hill shading. */
function showsRelief({ camera, settings }: FrameRequest, { terrain }: World): boolean {
  const spread = camera.orthographicHeight === null ? (camera.fov * Math.PI) / 360 : 0;
  const isSteep = Math.sin(Math.min(Math.asin(-camera.direction[1]) + spread, Math.PI / 2)) > 0.6;
  return settings.relief && settings.debugView === 'none' && terrain !== undefined && isSteep;
}
