import { Compiler } from '../gpu/compiler.js';
import { upperCase, wgslOf } from '../gpu/declarations.js';
import { ALL_FEATURES, frameVariant, HDR_FORMAT } from '../renderer/frame/layouts.js';
import { RENDERER_SHADERS } from '../renderer/shader-library.js';
import { photoDeclarations } from './layouts.js';

const FILES = import.meta.glob<string>('../../wgsl/photo/*.wgsl', { query: '?raw', import: 'default', eager: true });

export const PHOTO_SHADERS = RENDERER_SHADERS.extend(FILES, { 'photo/layouts': wgslOf(photoDeclarations) });

/** The path tracer is compiled with only the features that its scene uses. */
export const ALL_PHOTO_FEATURES = {
  shapes: true,
  tints: true,
  cloudShadows: true,
  blocks: true,
  translucent: true,
  props: true,
  lamps: true,
  finishes: true,
};
export type PhotoFeatures = typeof ALL_PHOTO_FEATURES;

export function photoVariant({ shapes, tints, cloudShadows, ...own }: PhotoFeatures): string {
  return [
    frameVariant(1, { ...ALL_FEATURES, shapes, tints, cloudShadows }),
    ...Object.entries(own).map(([name, isUsed]) => `const HAS_${upperCase(name)} = ${isUsed};`),
  ].join('\n');
}

export function definePhotoStages(device: GPUDevice, features: PhotoFeatures) {
  const compiler = new Compiler(device, PHOTO_SHADERS, photoVariant(ALL_PHOTO_FEATURES));
  return {
    buildBricks: compiler.compute({
      shader: 'photo/build-bricks',
      entries: ['main'],
      resources: ['photo', 'index', 'voxels'],
    }),
    tracePaths: new Compiler(device, PHOTO_SHADERS, photoVariant(features)).compute({
      shader: 'photo/trace-paths',
      entries: ['main'],
      resources: [
        'view',
        'atmosphere',
        'photo',
        'slice',
        'index',
        'sums',
        'voxels',
        'props',
        'models',
        'materials',
        'shapeFaces',
        'blockTextures',
        'tileTable',
        'textureSampler',
      ],
    }),
    denoise: compiler.compute({
      shader: 'photo/denoise',
      entries: ['start', 'spread'],
      resources: ['view', 'slice', 'sums', 'source', 'filtered'],
    }),
    develop: compiler.draw(
      { color: HDR_FORMAT, sampleCount: 1 },
      {
        vertex: ['frame/cover-screen', 'main'],
        fragment: ['photo/develop', 'main'],
        resources: ['view', 'atmosphere', 'photo', 'slice', 'sums', 'source'],
      },
    ),
  };
}

export type PhotoStages = ReturnType<typeof definePhotoStages>;
