// The order in which pipelines are compiled. `Renderer.create` waits only for those that the first picture needs. The
// others are compiled afterwards, or on the spot if they are needed before their turn.

import { type Pipeline, pipelinesOf } from '../gpu/pipeline.js';
import { CUTOUT_KINDS, SEE_THROUGH_KINDS, TRANSLUCENT_KINDS } from '../world/block-types/block-type.js';
import type { World } from '../world/world.js';
import type { ChunkContent } from './frame/features.js';
import type { Features } from './frame/layouts.js';
import type { Settings } from './frame/settings.js';
import { toneMapFor } from './post/stages.js';
import type { Stages } from './stages.js';
import type { UserMaterials } from './user/user-materials.js';

/** Predicts the content of a world's chunks. A source may bring any block that is defined. */
export function expectedContent({ blocks, edits, terrain, props }: World, { linked }: UserMaterials): ChunkContent {
  const ofTerrain = terrain ? blocks.types.map(({ variation }) => variation.base) : [];
  const voxels = [...new Set([...ofTerrain, ...[...edits.chunks.values()].flatMap((chunk) => chunk.voxels())])];
  const hasLamps = voxels.some((voxel) => blocks.emitsLight(voxel));
  return {
    kinds: voxels.reduce((kinds, voxel) => kinds | (blocks.typeOf(voxel)?.kinds ?? 1 << blocks.kindOf(voxel)), 0),
    hasLamps,
    hasFarLamps: hasLamps && terrain !== undefined,
    hasMixtures: false,
    hasMaterials: [...voxels.map((voxel) => blocks.get(voxel)), ...props].some((user) =>
      linked.has(user?.material ?? ''),
    ),
  };
}

export interface FirstPicture extends ChunkContent {
  features: Features;
  settings: Settings;
  hasProps: boolean;
}

/** The largest come first, so that the browser's compiler threads finish together. */
export function firstPipelines(stages: Stages, picture: FirstPicture): Pipeline[] {
  const { chunks, meshing, lighting, culling, visibility, shading, shadows, post, props } = stages;
  const { kinds, features, settings } = picture;
  const when = (isNeeded: boolean | number, ...pipelines: Pipeline[]): Pipeline[] => (isNeeded ? pipelines : []);
  const hasSeeThrough = (kinds & SEE_THROUGH_KINDS) !== 0;
  const { transposeFaces, countQuads, reservePages, emitQuads, linkPages } = meshing;
  const { sortTranslucent, dimTranslucent, clearKBuffer } = shading;
  return [
    shading.shadeSolid.exactly(features).pipeline,
    ...when(
      kinds & TRANSLUCENT_KINDS,
      (settings.reflections ? shading.drawWithReflections : shading.drawTranslucent).exactly(features).pipeline,
      ...pipelinesOf({ sortTranslucent, dimTranslucent, clearKBuffer, findLayers: culling.findLayers }),
      ...when(settings.reflections, ...shading.keepSolidColor.pipelines),
    ),
    ...when(hasSeeThrough, ...culling.cullQuads.pipelines),
    ...when(
      picture.hasProps,
      props.drawCubes.exactly(features).pipeline,
      props.traceCubes.pipeline,
      ...props.cullProps.pipelines,
    ),
    ...when(features.shapes, ...meshing.shapeFaces.pipelines, ...meshing.shapeRows.pipelines),
    ...when(kinds & CUTOUT_KINDS, visibility.drawCutout.pipeline),
    ...when(hasSeeThrough, meshing.cullFaces.pipelineOf('seeThrough'), chunks.buildMasks.pipelineOf('mixed')),
    ...when(picture.hasLamps, lighting.seedLight.pipelineOf('lamps')),
    ...culling.prefixSum.pipelines,
    lighting.seedLight.pipelineOf('sky'),
    lighting.spreadLight.pipelineOf(hasSeeThrough ? 'absorbing' : 'clear'),
    meshing.cullFaces.pipelineOf('opaque'),
    visibility.drawOpaque.pipeline,
    culling.cullPages.pipelineOf('withoutDepth'),
    ...when(!settings.background, shading.drawSky.pipeline),
    ...when(features.cloudShadows, shading.drawCloudMap.pipeline),
    ...when(settings.shadows && kinds & CUTOUT_KINDS, shadows.drawCutout.pipeline),
    ...when(
      settings.shadows,
      shadows.drawOpaque.pipeline,
      shadows.clearTiles.pipeline,
      ...shadows.cullCasters.pipelines,
    ),
    ...when(features.lightShafts, ...stages.air.lightShafts.pipelines),
    ...when(settings.autoExposure, ...post.autoExposure.pipelines),
    ...when(settings.bloom, ...post.bloom.pipelines),
    ...when(settings.temporalAntialias, post.temporalAntialias.pipeline),
    toneMapFor(post, settings).pipeline,
    ...pipelinesOf({ emitQuads, transposeFaces, countQuads, linkPages, reservePages }),
    ...pipelinesOf({ storeLight: lighting.storeLight, orderPages: culling.orderPages, listDraws: culling.listDraws }),
    chunks.buildMasks.pipelineOf('filled'),
  ];
}

/** The pipelines for occlusion culling and small quads. Frames do without both until these are compiled. */
export function acceleratorPipelines({ culling, visibility }: Stages, isMultisampled: boolean): Pipeline[] {
  const { softwareRaster, mergeRaster } = visibility;
  return [
    culling.cullPages.pipelineOf('withDepth'),
    ...culling.buildHiZ.pipelines,
    ...(isMultisampled ? culling.smallQuads.pipelines : pipelinesOf({ softwareRaster, mergeRaster })),
  ];
}

/** Compiles one pipeline at a time, so that no later edit has to wait for one. */
export async function compileTheRest(stages: Stages, isWanted: () => boolean): Promise<void> {
  const { shading, meshing, lighting, chunks, ...others } = stages;
  for (const pipeline of pipelinesOf(shading, meshing, lighting, chunks, ...Object.values(others))) {
    if (isWanted()) await pipeline.compile();
  }
}
