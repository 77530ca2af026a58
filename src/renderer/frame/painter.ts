import type { Commands } from '../../gpu/commands.js';
import type { TargetFormat } from '../../gpu/draw-stage.js';
import { Atmosphere, CullPhase, SCREEN_TILES, SORTED_LAYERS, SurfaceIndex, View } from '../../gpu/layouts.js';
import type { Resources } from '../../gpu/shader.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { Size } from '../../stages/build-pyramid.js';
import { Kind } from '../../world/blocks.js';
import { vec3 } from '../../world/space.js';
import { AIR, type Voxel } from '../../world/voxel.js';
import type { Camera } from '../camera.js';
import type { SceneContext } from '../scene/chunk-store.js';
import type { Scene } from '../scene/scene.js';
import type { Settings } from '../settings.js';
import { type AtmosphereValues, describeAtmosphere } from './atmosphere.js';
import { Culler } from './culler.js';
import { Targets } from './targets.js';
import { describeView } from './view.js';

export const LAYER_BYTES_PER_PIXEL = (SORTED_LAYERS + 1) * 4;

const CUTOUT_KINDS = (1 << Kind.cutout) | (1 << Kind.cutoutShape);
const TRANSLUCENT_KINDS = (1 << Kind.translucent) | (1 << Kind.translucentShape);

export interface Shot {
  target: GPUTexture;
  camera: Camera;
  settings: Settings;
  seconds: number;
  /** The voxel that the camera is in. */
  voxelAtEye: Voxel;
}

/** What the passes of one frame share. */
interface Frame extends Shot {
  size: Size;
  color: GPUTextureView;
  commands: Commands;
  resources: Resources;
  /** A bit for each `Kind` in the scene. */
  kinds: number;
  clearColor: number[];
}

/** Draws a scene. `paint` is the order of a frame. */
export class Painter {
  readonly culler: Culler;
  /** Of the last frame. */
  drawCalls = 0;
  private readonly targets: Targets;
  private readonly view: GPUBuffer;
  private readonly atmosphere: GPUBuffer;
  private readonly sampler: GPUSampler;
  private readonly pixelLayers: StorageBuffer;

  constructor(
    private readonly context: SceneContext,
    private readonly scene: Scene,
    private readonly format: TargetFormat,
    private readonly maxAnisotropy: number,
  ) {
    const { gpu, stages } = context;
    this.culler = new Culler(gpu, stages, scene.mesher);
    this.targets = new Targets(gpu, format);
    this.view = gpu.uniform('view', View.byteSize);
    this.atmosphere = gpu.uniform('atmosphere', Atmosphere.byteSize);
    this.pixelLayers = gpu.storage('targets', 'translucent layers');
    this.sampler = gpu.device.createSampler({
      label: 'block textures',
      ...{ addressModeU: 'repeat', addressModeV: 'repeat' },
      ...{ magFilter: 'linear', minFilter: 'linear', mipmapFilter: 'linear', maxAnisotropy },
    });
  }

  paint(commands: Commands, shot: Shot): void {
    const frame = this.prepare(commands, shot);
    const { culler } = this;
    const { occlusionCulling, freezeCulling, debugView } = shot.settings;
    const phase = freezeCulling ? CullPhase.frozen : occlusionCulling ? CullPhase.late : CullPhase.all;
    const hasTranslucent = (frame.kinds & TRANSLUCENT_KINDS) !== 0 && debugView === 'none';

    culler.prepare(commands, frame.size, phase === CullPhase.late);
    if (phase === CullPhase.late) {
      culler.cull(commands, frame.resources, CullPhase.early);
      this.drawSolid(frame, CullPhase.early);
      this.context.stages.buildPyramid(commands, frame);
    }
    culler.cull(commands, frame.resources, phase);
    this.drawSolid(frame, phase);
    if (debugView !== 'overdraw') this.shadeSolid(frame, !hasTranslucent);
    if (hasTranslucent) this.drawTranslucent(frame, phase);
  }

  private prepare(commands: Commands, shot: Shot): Frame {
    const { gpu, materials, blocks } = this.context;
    const { store, light, mesher } = this.scene;
    const { target, camera, settings, voxelAtEye } = shot;
    const size = { width: target.width, height: target.height };
    mesher.slots.sort(camera.position);
    const kinds = mesher.slots.chunks.reduce((all, chunk) => all | chunk.listedKinds, 0);
    this.targets.match(target);
    if (kinds & TRANSLUCENT_KINDS) this.pixelLayers.reserve(size.width * size.height * LAYER_BYTES_PER_PIXEL);

    const block = blocks.get(voxelAtEye);
    const liquid = block?.liquid ? voxelAtEye : AIR;
    const view = describeView(camera, size, settings.viewDistance);
    const extras = { liquid, chunkCount: mesher.slots.count, anisotropy: this.maxAnisotropy };
    const atmosphere = describeAtmosphere(
      settings,
      shot.seconds,
      block?.liquid ? materials.averageColor(block) : undefined,
    );
    gpu.device.queue.writeBuffer(this.view, 0, View.encode([{ ...view, ...extras }]));
    gpu.device.queue.writeBuffer(this.atmosphere, 0, Atmosphere.encode([atmosphere]));
    this.drawCalls = 0;

    const resources = {
      ...this.culler.resources,
      ...{ view: this.view, atmosphere: this.atmosphere, pixelLayers: this.pixelLayers },
      ...{ depth: this.targets.depth, quadIds: this.targets.quadIds },
      ...{ materials: materials.table, shapeFaces: materials.shapeFaces },
      ...{ textures: materials.textures.view, textureSampler: this.sampler },
      ...{ voxels: store.voxels, light: light.slabs.storage },
    };
    const color = target.createView({ label: 'picture', format: this.format.color });
    return { ...shot, size, color, commands, resources, kinds, clearColor: backgroundOf(atmosphere) };
  }

  /** Draws which quad is nearest in each pixel. The late phase adds to what the early one drew. */
  private drawSolid(frame: Frame, phase: number): void {
    const { commands, resources, kinds } = frame;
    const { stages } = this.context;
    const { quadIds, depth } = this.targets;
    const loadOp = phase === CullPhase.late ? 'load' : 'clear';
    const attachments: GPURenderPassDescriptor = {
      colorAttachments: [{ view: quadIds, loadOp, storeOp: 'store' }],
      depthStencilAttachment: { view: depth, depthLoadOp: loadOp, depthClearValue: 0, depthStoreOp: 'store' },
    };
    commands.render('draw-solid', attachments, (pass) => {
      stages.drawOpaque(pass, resources);
      this.drawQuads(pass, phase, SurfaceIndex.opaque);
      if (kinds & CUTOUT_KINDS) {
        stages.drawCutout(pass, resources);
        this.drawQuads(pass, phase, SurfaceIndex.cutout);
      }
    });
    if (frame.settings.debugView === 'overdraw') this.drawOverdraw(frame, phase);
  }

  private drawOverdraw(frame: Frame, phase: number): void {
    const black = { ...frame, clearColor: [0, 0, 0, 1] };
    const colorAttachments = [this.colorAttachment(black, phase !== CullPhase.late, phase !== CullPhase.early)];
    const depthStencilAttachment = { view: this.targets.depth, depthReadOnly: true };
    frame.commands.render('debug-view', { colorAttachments, depthStencilAttachment }, (pass) => {
      this.context.stages.debugOverdraw(pass, frame.resources);
      for (const surface of Object.values(SurfaceIndex)) this.drawQuads(pass, phase, surface);
    });
  }

  /** Colours each pixel once: by its quad, or else by the sky. */
  private shadeSolid(frame: Frame, resolves: boolean): void {
    const { shadeSolid, debugView, drawSky } = this.context.stages;
    const colorAttachments = [this.colorAttachment(frame, true, resolves)];
    const depthStencilAttachment = { view: this.targets.depth, depthReadOnly: true };
    frame.commands.render('shade-solid', { colorAttachments, depthStencilAttachment }, (pass) => {
      const isDebug = frame.settings.debugView !== 'none';
      (isDebug ? debugView : shadeSolid)(pass, frame.resources);
      this.drawVertices(pass, isDebug ? 3 : SCREEN_TILES ** 2 * 6);
      if (frame.settings.background) return;
      drawSky(pass, frame.resources);
      this.drawVertices(pass, 3);
    });
  }

  private drawTranslucent(frame: Frame, phase: number): void {
    const { stages } = this.context;
    const { commands, resources, size } = frame;
    const depthStencilAttachment = { view: this.targets.depth, depthReadOnly: true };
    const run = (name: string, stage: typeof stages.drawTranslucent, resolves: boolean): void => {
      const colorAttachments = [this.colorAttachment(frame, false, resolves)];
      commands.render(name, { colorAttachments, depthStencilAttachment }, (pass) => {
        stage(pass, resources);
        this.drawQuads(pass, phase, SurfaceIndex.translucent);
      });
    };
    commands.encoder.clearBuffer(this.pixelLayers.buffer, 0, size.width * size.height * LAYER_BYTES_PER_PIXEL);
    run('sort-translucent', stages.sortTranslucent, false);
    run('draw-translucent', stages.drawTranslucent, true);
  }

  private drawVertices(pass: GPURenderPassEncoder, vertexCount: number): void {
    pass.draw(vertexCount);
    this.drawCalls++;
  }

  private drawQuads(pass: GPURenderPassEncoder, phase: number, surface: number): void {
    this.culler.draw(pass, phase, surface);
    this.drawCalls++;
  }

  private colorAttachment(frame: Frame, clears: boolean, resolves: boolean): GPURenderPassColorAttachment {
    const { multisampled } = this.targets;
    return {
      view: multisampled ?? frame.color,
      resolveTarget: multisampled && resolves ? frame.color : undefined,
      loadOp: clears ? 'clear' : 'load',
      clearValue: frame.clearColor,
      storeOp: multisampled && resolves ? 'discard' : 'store',
    };
  }
}

/** With a flat background, the sky's colours are that. Under a liquid, nothing so far away shows through. */
function backgroundOf({ liquidDensity, liquidColor, horizon }: AtmosphereValues): number[] {
  return [...vec3((channel) => (liquidDensity > 0 ? liquidColor : horizon)[channel]), 1];
}
