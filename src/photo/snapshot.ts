import { VoxelightError } from '../base/errors.js';
import { UNUSED } from '../gpu/attachment.js';
import type { GpuContext } from '../gpu/context.js';
import type { Camera } from '../renderer/camera.js';
import type { Engine } from '../renderer/engine.js';
import { View } from '../renderer/frame/layouts.js';
import { clipOf } from '../renderer/frame/settings.js';
import { describeView } from '../renderer/frame/view.js';
import { createTextureSampler } from '../renderer/materials/texture-array.js';
import type { Renderer } from '../renderer/renderer.js';
import { environmentOf } from '../renderer/scene-painter.js';
import { Sea } from '../renderer/sea/layouts.js';
import { createLandMask, MASK_SIZE, writeLandMask } from '../renderer/sea/sea-beyond.js';
import { backdropOf } from '../renderer/shading/atmosphere.js';
import { Atmosphere } from '../renderer/shading/layouts.js';
import { outdoorsAt } from '../renderer/shadows/outdoors.js';
import { Octree } from '../renderer/tracing/layouts.js';
import type { Vec3 } from '../voxels/space.js';
import { Kind, TRANSLUCENT_KINDS } from '../world/block-types/block-type.js';
import { placedBounds } from '../world/placed-bounds.js';
import type { World } from '../world/world.js';
import { Photo } from './layouts.js';
import type { CheckedPhotoOptions } from './options.js';
import { copyScene, uploadScene } from './scene-copy.js';
import { buildSceneIndex } from './scene-index.js';
import type { PhotoFeatures } from './stages.js';

/** In radians. The sun is drawn larger than life, and a studio's lamp is a soft box. */
const LIGHT_RADIUS = { sky: 0.05, studio: 0.22 };

/**
 * A copy of everything that a photo shows, taken at the call. The copy is on the CPU, so the world may go on changing,
 * and the photo can start again on another device.
 */
export async function takeSnapshot(renderer: Renderer, engine: Engine, options: CheckedPhotoOptions) {
  const { camera, world, frameSettings: settings } = renderer;
  const { gpu, materials, gpuWorld, props } = engine;
  const { size, bounces, aperture } = options;
  const view = describeView(camera.pose(size.width / size.height, settings.viewDistance), size, settings.viewDistance);
  const { atmosphere, liquid } = environmentOf({ world, materials }, { camera, settings, seconds: renderer.time });
  const chunks = [...gpuWorld.store.all()];
  const chunkCount = chunks.length;
  const { index, octree, fields } = buildSceneIndex(world, gpuWorld.store, view.cell as Vec3, clipOf(settings));
  if (
    index.wordCount * 4 > gpu.memory.maxBufferBytes ||
    chunkCount > gpu.device.limits.maxComputeWorkgroupsPerDimension
  )
    throw new VoxelightError(
      'limit-exceeded',
      `${chunkCount} chunks are more than a photo can hold. Lower viewDistance or detailDistance.`,
    );
  const groundHeight = settings.ground ? placedBounds(world)?.min[1] : undefined;
  const sea = engine.painter.scene.sea.viewFrom(camera.position, settings);
  const photo = {
    ...fields,
    bounces,
    propCount: props.count,
    lensRadius: aperture / 2,
    focusDistance: options.focusDistance ?? focusOf(camera, world, settings.viewDistance),
    sunRadius: LIGHT_RADIUS[settings.lighting],
    hasGround: Number(groundHeight !== undefined),
    groundHeight: (groundHeight ?? 0) - view.cell[1],
    showsSky: Number(!settings.background),
    outdoors: settings.fog ? outdoorsAt(world, camera.position, clipOf(settings)) : 1,
  };

  // `encode` reuses its buffer.
  const uniforms = {
    view: View.encode([{ ...view, liquid, anisotropy: 1 }]).slice(),
    atmosphere: Atmosphere.encode([atmosphere]).slice(),
    octree: Octree.encode([octree]).slice(),
    photo: Photo.encode([photo]).slice(),
    sea: Sea.encode([sea?.values ?? {}]).slice(),
  };
  const kinds = chunks.reduce((all, chunk) => all | chunk.kinds, 0);
  const features: PhotoFeatures = {
    shapes: kinds >= 1 << Kind.cutoutShape,
    tints: materials.hasTints,
    cloudShadows: atmosphere.cloudShade > 0,
    leafLight: settings.leafLight,
    lightShafts: atmosphere.dustDensity > 0,
    caustics: settings.caustics,
    sea: sea !== undefined,
    blocks:
      world.terrain !== undefined ||
      [...world.edits.chunks.values()].some((chunk) => chunk.voxels().some((voxel) => world.blocks.typeOf(voxel))),
    translucent: (kinds & TRANSLUCENT_KINDS) !== 0 || props.hasTranslucent,
    props: props.count > 0,
    lamps: fields.lampCount > 0,
    finishes: fields.finishCount > 0,
  };
  const backdrop = backdropOf(settings, atmosphere);
  const land = sea?.land.slice();
  const materialModules = materials.user.swap.current;
  materials.user.values.setTime(renderer.time);
  const copy = await copyScene(engine);
  return {
    ...copy,
    uniforms,
    index,
    land,
    features,
    materialModules,
    chunkCount,
    settings,
    backdrop,
    night: atmosphere.night,
  };
}

export type Snapshot = Awaited<ReturnType<typeof takeSnapshot>>;

/** Puts a snapshot on a device, and returns the resources that the photo's stages bind. */
export function uploadSnapshot(gpu: GpuContext, snapshot: Snapshot) {
  const uniform = (name: keyof Snapshot['uniforms']): GPUBuffer => {
    const buffer = gpu.uniform(`photo's ${name}`, snapshot.uniforms[name].byteLength);
    gpu.device.queue.writeBuffer(buffer, 0, snapshot.uniforms[name]);
    return buffer;
  };
  const index = gpu.storage('scratch', 'photo index', snapshot.index.wordCount * 4);
  index.write(0, snapshot.index.words);
  const brickJobs = gpu.storage('scratch', 'brick jobs');
  brickJobs.upload(snapshot.index.brickJobs);
  const landMask = createLandMask(gpu);
  landMask.resize(snapshot.land ? MASK_SIZE : UNUSED);
  if (snapshot.land) writeLandMask(gpu, landMask, snapshot.land);
  return {
    ...uploadScene(gpu, snapshot),
    view: uniform('view'),
    atmosphere: uniform('atmosphere'),
    photo: uniform('photo'),
    octree: uniform('octree'),
    sea: uniform('sea'),
    landMask: landMask.view,
    index,
    brickJobs,
    textureSampler: createTextureSampler(gpu.device),
  };
}

export type SceneResources = ReturnType<typeof uploadSnapshot>;

/**
 * The distance to the surface in the middle of the picture, or else to the middle of the edits, or else the far
 * distance.
 */
function focusOf({ position, direction }: Camera, world: World, viewDistance: number): number {
  const bounds = placedBounds(world);
  const toMiddle =
    bounds &&
    direction.reduce((sum, part, axis) => sum + part * ((bounds.min[axis] + bounds.max[axis]) / 2 - position[axis]), 0);
  return Math.max(0.1, world.raycast(position, direction, 4096)?.distance ?? toMiddle ?? viewDistance);
}
