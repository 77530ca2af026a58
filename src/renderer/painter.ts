import type { Commands } from '../gpu/commands.js';
import type { GpuContext } from '../gpu/context.js';
import type { TargetFormat } from '../gpu/draw-stage.js';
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
  /** The voxel that the camera is in. */
  voxelAtEye: Voxel;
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
    private readonly materials: Materials,
    private readonly gpuWorld: GpuWorld,
    private readonly props: PropSet,
    private readonly options: { format: TargetFormat; anisotropy: number },
  ) {
    const { mesher } = gpuWorld;
    this.culler = new Culler(gpu, stages.culling, mesher);
    this.rasterizer = new Rasterizer(stages.visibility, this.culler, mesher);
    this.shading = new Shading(gpu, stages.shading, this.culler, mesher, options.anisotropy);
    this.targets = new Targets(gpu, options.format);
    this.view = gpu.uniform('view', View.byteSize);
  }

  paint(commands: Commands, request: FrameRequest): void {
    const { culler, rasterizer, shading, props, stages, view } = this;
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
    shading.drawTranslucent(frame, resources, lastPhase);
    frame.runHooks(request.hooks, clipFromRelative, request.camera.position);
    frame.resolve();
    frame.giveOutDepth(stages.frame, view);
    this.drawCalls = frame.drawCalls;
  }

  /** Sizes the targets and uploads the uniforms. */
  private prepare(commands: Commands, request: FrameRequest, lastPhase: CullPhase) {
    const { targets, props, materials, shading } = this;
    const { slots } = this.gpuWorld.mesher;
    const { camera, settings, voxelAtEye } = request;
    slots.order.upload(camera.position);
    targets.match(request.target);
    targets.reservePixelMemory(shading.hasTranslucent);
    if (props.count > 0) props.directory.update(this.gpuWorld);

    const block = materials.blocks.get(voxelAtEye);
    const view = {
      ...describeView(camera, targets.size, settings.viewDistance),
      liquid: block?.liquid ? voxelAtEye : AIR,
      chunkCount: slots.count,
      directoryMask: props.directory.mask,
      anisotropy: this.options.anisotropy,
    };
    this.gpu.device.queue.writeBuffer(this.view, 0, View.encode([view]));
    const liquidColor = block?.liquid ? materials.linearColorOf(block) : undefined;
    const atmosphere = describeAtmosphere(settings, request.seconds, liquidColor);
    shading.setAtmosphere(atmosphere);

    const frame = new Frame(commands, targets, settings, backgroundOf(atmosphere));
    this.culler.prepare(frame, lastPhase);
    this.rasterizer.prepare(frame);
    return { frame, clipFromRelative: view.clipFromRelative };
  }

  /** Every buffer and texture of the frame, by its name in WGSL. A stage whose resource is missing is a type error. */
  private gatherResources() {
    const { store, mesher, lighting } = this.gpuWorld;
    return {
      view: this.view,
      voxels: store.voxels,
      light: lighting.slabs.storage,
      ...mesher.resources,
      ...this.materials.resources,
      ...this.targets.resources,
      ...this.culler.resources,
      ...this.shading.resources,
      ...this.props.resources,
    };
  }
}
