import type { GpuContext } from '../gpu/context.js';
import type { ResourcesOf } from '../gpu/shader.js';
import { isWithin } from '../lod/clip.js';
import { AIR, type Voxel } from '../voxels/voxel.js';
import type { World } from '../world/world.js';
import { QuadBatches } from './culling/quad-batches.js';
import { FarLampPasses } from './far-lamps/far-lamp-passes.js';
import type { FarLamps } from './far-lamps/far-lamps.js';
import type { FrameRequest } from './frame-request.js';
import type { Frame } from './frame/frame.js';
import { clipOf } from './frame/settings.js';
import type { GpuWorld } from './gpu-world/gpu-world.js';
import { MaterialUses } from './material-uses.js';
import type { Materials } from './materials/materials.js';
import type { OutlineSet } from './outlines/outline-set.js';
import type { LightList } from './point-lights/light-list.js';
import type { PropSet } from './props/prop-set.js';
import { SeaBeyond } from './sea/sea-beyond.js';
import { type AtmosphereValues, describeAtmosphere } from './shading/atmosphere.js';
import { Sky } from './shading/sky.js';
import { liquidAround } from './shading/submersion.js';
import { ShadowMaps } from './shadows/shadow-maps.js';
import type { Stages } from './stages.js';

/** The content of a scene. `Engine.update` keeps each part up to date with the world. */
export interface Content {
  world: World;
  materials: Materials;
  gpuWorld: GpuWorld;
  props: PropSet;
  farLamps: FarLamps;
  lights: LightList;
  outlines: OutlineSet;
}

/** The eye's surroundings in one frame. */
export interface Environment {
  atmosphere: AtmosphereValues;
  /** The liquid that the eye is in, or air. */
  liquid: Voxel;
}

type MapResources = Omit<ResourcesOf<Stages['shadows']>, 'mapJob' | 'casterDraws'>;

/**
 * The scene's part of a frame: the sky, and the maps of shadows, clouds and far lamps. These lie around the eye, and do
 * not depend on a view's projection or targets.
 */
export class ScenePainter {
  readonly batches: QuadBatches;
  readonly shadows: ShadowMaps;
  readonly farLamps: FarLampPasses;
  readonly sea: SeaBeyond;
  readonly materialUses: MaterialUses;
  private readonly sky: Sky;

  constructor(
    gpu: GpuContext,
    stages: Stages,
    readonly content: Content,
    shadowMapSize: number,
  ) {
    const { world, gpuWorld, props, farLamps } = content;
    const batches = (this.batches = new QuadBatches(gpu));
    this.shadows = new ShadowMaps(
      gpu,
      stages.shadows,
      { world, mesher: gpuWorld.mesher, props, batches },
      shadowMapSize,
    );
    this.farLamps = new FarLampPasses(gpu, stages.farLamps, farLamps, world.blocks);
    this.sea = new SeaBeyond(gpu, stages.sea, world);
    this.materialUses = new MaterialUses(content);
    this.sky = new Sky(gpu, stages.shading);
  }

  /** The scene's buffers and textures, by their names in WGSL. */
  get resources() {
    const { materials, gpuWorld, props, lights } = this.content;
    return {
      voxels: gpuWorld.store.voxels,
      light: gpuWorld.lighting.slabs.storage,
      ...gpuWorld.mesher.resources,
      ...materials.resources,
      ...materials.textures.resources,
      ...props.resources,
      ...lights.resources,
      ...this.sea.resources,
      ...this.sky.resources,
      ...this.shadows.resources,
      ...this.farLamps.resources,
    };
  }

  /** Sorts the chunks and props by distance, places the maps and uploads the uniforms. */
  prepare(request: FrameRequest): Environment {
    const { materials, gpuWorld, props } = this.content;
    const { camera, settings, seconds } = request;
    const eye = camera.position;
    const environment = environmentOf(this.content, request);
    gpuWorld.mesher.slots.order.upload(eye);
    materials.textures.showFramesAt(seconds);
    if (materials.user.linked.size > 0) materials.user.values.setTime(seconds);
    if (settings.shadows) this.shadows.invalidate(this.materialUses.takeCasterChanges(seconds));
    if (props.count > 0 || request.meshes.size > 0) props.directory.update(gpuWorld);
    props.prepare(eye);
    this.sky.prepare(environment.atmosphere);
    this.sea.prepare(eye, settings);
    this.farLamps.prepare(eye, settings.farLamps);
    this.shadows.prepare({
      eye,
      towardsLight: environment.atmosphere.lightDirection,
      viewDistance: settings.viewDistance,
      detailDistance: request.detailDistance,
      hasGround: settings.ground,
      clip: clipOf(settings),
      meshes: request.meshes,
      isExact: request.hasExactShadows,
      pace: request.stillSample !== undefined ? 'still' : request.deltaSeconds === undefined ? 'single' : 'loop',
    });
    return environment;
  }

  /** Draws the maps that shading samples. */
  drawMaps(frame: Frame, resources: MapResources): void {
    this.shadows.draw(frame, resources);
    this.sky.drawCloudMap(frame, resources);
    this.farLamps.drawMap(frame, resources);
  }
}

/** The sky, the air and any liquid around a camera. */
export function environmentOf(
  { world, materials }: Pick<Content, 'world' | 'materials'>,
  { camera, settings, seconds }: Pick<FrameRequest, 'camera' | 'settings' | 'seconds'>,
): Environment {
  const isInClip = isWithin(clipOf(settings), camera.position);
  const liquid = isInClip ? liquidAround(world, materials, camera.position) : undefined;
  const atmosphere = describeAtmosphere(settings, seconds, {
    eye: camera.position,
    direction: camera.direction,
    isOrthographic: camera.orthographicHeight !== null,
    liquid,
    hasLandscape: world.terrain !== undefined,
    sky: world.terrain?.source.surroundings?.sky,
  });
  return { atmosphere, liquid: liquid?.voxel ?? AIR };
}
