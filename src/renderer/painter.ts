import type { Commands } from '../gpu/commands.js';
import type { GpuContext } from '../gpu/context.js';
import type { TargetFormat } from '../gpu/draw-stage.js';
import { Kind } from '../world/block-types/block-type.js';
import { AIR, type Voxel } from '../world/voxel.js';
import type { Camera } from './camera.js';
import { Culler } from './culling/culler.js';
import { CullPhase } from './culling/layouts.js';
import { Frame } from './frame/frame.js';
import type { PassHook, RenderTarget } from './frame/hooks.js';
import { View } from './frame/layouts.js';
import { Targets } from './frame/targets.js';
import { describeView } from './frame/view.js';
import type { GpuWorld } from './gpu-world.js';
import type { Materials } from './materials/materials.js';
import type { OutlineSet } from './outlines/outline-set.js';
import type { LightList } from './point-lights/light-list.js';
import type { PropSet } from './props/prop-set.js';
import type { Settings } from './settings.js';
import { backgroundOf, describeAtmosphere } from './shading/atmosphere.js';
import { Shading } from './shading/shading.js';
import type { Stages } from './stages.js';
import { Rasterizer } from './visibility/rasterizer.js';

/** All that a frame depends on, apart from the world. */
export interface FrameRequest {
  target: RenderTarget;
  camera: Camera;
  settings: Settings;
  /** The time of the animations. */
  seconds: number;
  hooks: ReadonlySet<PassHook>;
  /** The liquid that the camera is in, or air. */
  liquid: Voxel;
}

/** What is drawn, each kept up to date by the engine. */
export interface Content {
  materials: Materials;
  gpuWorld: GpuWorld;
  props: PropSet;
  lights: LightList;
  outlines: OutlineSet;
}

/** Draws the resident chunks and the props. `paint` is a frame, from top to bottom. */
export class Painter {
  readonly culler: Culler;
  /** The number in the last frame. */
  drawCalls = 0;
  private readonly rasterizer: Rasterizer;
  private readonly shading: Shading;
  private readonly targets: Targets;
  private readonly view: GPUBuffer;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: Stages,
    private readonly content: Content,
    private readonly options: { format: TargetFormat; anisotropy: number },
  ) {
    const { mesher } = content.gpuWorld;
    this.culler = new Culler(gpu, stages.culling, mesher);
    this.rasterizer = new Rasterizer(stages.visibility, this.culler, mesher);
    this.shading = new Shading(gpu, stages.shading, this.culler, mesher);
    this.targets = new Targets(gpu, options.format);
    this.view = gpu.uniform('view', View.byteSize);
  }

  /** Call it after the content is updated. */
  specialize(): void {
    const { materials, gpuWorld, lights } = this.content;
    this.shading.setFeatures({
      shapes: gpuWorld.mesher.kinds >= 1 << Kind.cutoutShape,
      tints: materials.hasTints,
      pointLights: lights.count > 0,
      anisotropy: this.options.anisotropy > 1,
    });
  }

  paint(commands: Commands, request: FrameRequest): void {
    const { culler, rasterizer, shading, stages, view } = this;
    const { props, outlines } = this.content;
    const { occlusionCulling, freezeCulling } = request.settings;
    const lastPhase = freezeCulling ? CullPhase.frozen : occlusionCulling ? CullPhase.late : CullPhase.all;
    const phases = lastPhase === CullPhase.late ? [CullPhase.early, lastPhase] : [lastPhase];
    const { frame, clipFromRelative } = this.prepare(commands, request, lastPhase);
    const resources = this.gatherResources();

    frame.takeInDepth(stages.frame, view);
    for (const phase of phases) {
      culler.cullPages(frame, resources, phase);
      rasterizer.drawSmallQuads(frame, resources, phase);
      culler.listDraws(frame, resources, phase);
      rasterizer.drawListedQuads(frame, resources, phase);
      shading.drawOverdraw(frame, resources, phase);
      if (phase === CullPhase.early) culler.buildHiZ(frame, resources);
    }
    shading.shadeSolid(frame, resources);
    props.draw(frame, resources, lastPhase);
    shading.drawTranslucent(frame, resources, lastPhase, props.translucentDraw(frame, resources));
    outlines.draw(frame, view, request.camera.position);
    frame.runHooks(request.hooks, clipFromRelative, request.camera.position);
    frame.resolve();
    frame.giveOutDepth(stages.frame, view);
    this.drawCalls = frame.drawCalls;
  }

  /** Sizes the targets and uploads the uniforms. */
  private prepare(commands: Commands, request: FrameRequest, lastPhase: CullPhase) {
    const { targets, shading } = this;
    const { materials, gpuWorld, props, lights } = this.content;
    const { slots } = gpuWorld.mesher;
    const { camera, settings, liquid } = request;
    slots.order.upload(camera.position);
    targets.match(request.target);
    targets.reservePixelMemory(shading.hasTranslucent || props.hasTranslucent);
    materials.textures.showFramesAt(request.seconds);
    if (props.count > 0) props.directory.update(gpuWorld);

    const view = {
      ...describeView(camera, targets.size, settings.viewDistance),
      liquid,
      chunkCount: slots.count,
      directoryMask: props.directory.mask,
      anisotropy: this.options.anisotropy,
    };
    this.gpu.device.queue.writeBuffer(this.view, 0, View.encode([view]));
    lights.upload(camera.position, view.clipFromRelative, gpuWorld);
    const liquidColor =
      liquid === AIR ? undefined : materials.linearColorOf(materials.blocks.typeOf(liquid)!, camera.position);
    const atmosphere = describeAtmosphere(settings, request.seconds, liquidColor);
    shading.setAtmosphere(atmosphere);

    const frame = new Frame(commands, targets, settings, backgroundOf(atmosphere));
    this.culler.prepare(frame, lastPhase);
    this.rasterizer.prepare(frame);
    return { frame, clipFromRelative: view.clipFromRelative };
  }

  /** Every buffer and texture of the frame, by its name in WGSL. A stage whose resource is missing is a type error. */
  private gatherResources() {
    const { materials, gpuWorld, props, lights } = this.content;
    const { store, mesher, lighting } = gpuWorld;
    return {
      view: this.view,
      voxels: store.voxels,
      light: lighting.slabs.storage,
      ...mesher.resources,
      ...materials.resources,
      ...materials.textures.resources,
      ...lights.resources,
      ...this.targets.resources,
      ...this.culler.resources,
      ...this.shading.resources,
      ...props.resources,
    };
  }
}
