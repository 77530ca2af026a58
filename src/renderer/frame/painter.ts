import type { Commands } from '../../gpu/commands.js';
import type { TargetFormat } from '../../gpu/draw-stage.js';
import { Atmosphere, CullPhase, View } from '../../gpu/layouts.js';
import { type Vec3, vec3 } from '../../world/space.js';
import { AIR, type Voxel } from '../../world/voxel.js';
import type { Camera } from '../camera.js';
import type { PropSet } from '../props/prop-set.js';
import type { SceneContext } from '../scene/chunk-store.js';
import type { Scene } from '../scene/scene.js';
import type { Settings } from '../settings.js';
import { type AtmosphereValues, describeAtmosphere } from './atmosphere.js';
import { Culler } from './culler.js';
import { Frame } from './frame.js';
import type { PassHook, RenderTarget } from './hooks.js';
import { Targets } from './targets.js';
import { describeView } from './view.js';

export interface Shot {
  target: RenderTarget;
  camera: Camera;
  settings: Settings;
  seconds: number;
  hooks: ReadonlySet<PassHook>;
  /** The voxel that the camera is in. */
  voxelAtEye: Voxel;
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

  constructor(
    private readonly context: SceneContext,
    private readonly scene: Scene,
    private readonly props: PropSet,
    format: TargetFormat,
    private readonly anisotropy: number,
  ) {
    const { gpu, stages } = context;
    this.culler = new Culler(gpu, stages, scene.mesher);
    this.targets = new Targets(gpu, format);
    this.view = gpu.uniform('view', View.byteSize);
    this.atmosphere = gpu.uniform('atmosphere', Atmosphere.byteSize);
    this.sampler = gpu.device.createSampler({
      label: 'block textures',
      addressModeU: 'repeat',
      addressModeV: 'repeat',
      magFilter: 'linear',
      minFilter: 'linear',
      mipmapFilter: 'linear',
      maxAnisotropy: anisotropy,
    });
  }

  paint(commands: Commands, shot: Shot): void {
    const { occlusionCulling, freezeCulling } = shot.settings;
    const phase = freezeCulling ? CullPhase.frozen : occlusionCulling ? CullPhase.late : CullPhase.all;
    const { frame, clipFromRelative } = this.prepare(commands, shot, phase);

    frame.takeInDepth();
    if (phase === CullPhase.late) {
      frame.cull(CullPhase.early);
      frame.drawSolid(CullPhase.early);
      frame.buildPyramid();
    }
    frame.cull(phase);
    frame.drawSolid(phase);
    frame.shadeSolid();
    frame.drawProps(this.props, phase);
    frame.drawTranslucent(phase);
    frame.runHooks(shot.hooks, clipFromRelative, shot.camera.position);
    frame.resolve();
    frame.giveOutDepth();
    this.drawCalls = frame.drawCalls;
  }

  private prepare(commands: Commands, shot: Shot, phase: number) {
    const { gpu, stages, materials, blocks } = this.context;
    const { store, light, mesher } = this.scene;
    const { culler, targets, props, anisotropy } = this;
    const { target, camera, settings, voxelAtEye } = shot;
    mesher.slots.order.upload(camera.position);
    targets.match(target);
    culler.prepare(commands, targets.size, phase === CullPhase.late);
    if (props.count > 0) props.directory.update();

    const block = blocks.get(voxelAtEye);
    const view = {
      ...describeView(camera, targets.size, settings.viewDistance),
      liquid: block?.liquid ? voxelAtEye : AIR,
      chunkCount: mesher.slots.count,
      directoryMask: props.directory.mask,
      anisotropy,
    };
    const liquidColor = block?.liquid ? materials.linearColorOf(block) : undefined;
    const atmosphere = describeAtmosphere(settings, shot.seconds, liquidColor);
    gpu.device.queue.writeBuffer(this.view, 0, View.encode([view]));
    gpu.device.queue.writeBuffer(this.atmosphere, 0, Atmosphere.encode([atmosphere]));

    const resources = {
      ...culler.resources,
      ...props.resources,
      ...targets.resources,
      ...materials.resources,
      view: this.view,
      atmosphere: this.atmosphere,
      textureSampler: this.sampler,
      voxels: store.voxels,
      light: light.slabs.storage,
    };
    const { kinds } = mesher;
    const background = backgroundOf(atmosphere, settings);
    const frame = new Frame({ commands, stages, culler, targets, resources, settings, kinds, background });
    return { frame, clipFromRelative: view.clipFromRelative };
  }
}

/** With a flat background, the sky's colours are that. Under a liquid, nothing so far away shows through. */
function backgroundOf({ liquidDensity, liquidColor, horizon }: AtmosphereValues, { debugView }: Settings): Vec3 {
  return vec3((channel) => (debugView === 'overdraw' ? 0 : (liquidDensity > 0 ? liquidColor : horizon)[channel]));
}
