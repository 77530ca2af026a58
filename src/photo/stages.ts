import { Compiler } from '../gpu/compiler.js';
import { declareSwitches, switchesOf, wgslOf } from '../gpu/declarations.js';
import { ModuleSwap, type Replacements } from '../gpu/module-swap.js';
import { frameVariant, HDR_FORMAT } from '../renderer/frame/layouts.js';
import { RENDERER_SHADERS } from '../renderer/shader-library.js';
import { defineTracingStages } from '../renderer/tracing/stages.js';
import { photoDeclarations } from './layouts.js';

const FILES = import.meta.glob<string>('../../wgsl/photo/*.wgsl', { query: '?raw', import: 'default', eager: true });

export const PHOTO_SHADERS = RENDERER_SHADERS.extend(FILES, { 'photo/layouts': wgslOf(photoDeclarations) });

const OWN_FEATURES = { blocks: true, translucent: true, props: true, lamps: true, finishes: true, sea: true };
/** The path tracer is compiled with only the features that its scene uses. The first six are a frame's too. */
export const ALL_PHOTO_FEATURES = {
  shapes: true,
  tints: true,
  cloudShadows: true,
  leafLight: true,
  lightShafts: true,
  caustics: true,
  ...OWN_FEATURES,
};
export type PhotoFeatures = typeof ALL_PHOTO_FEATURES;

export const PHOTO_VARIANT = `${frameVariant(1)}\n${declareSwitches(OWN_FEATURES)}`;

export function definePhotoStages(device: GPUDevice, features: PhotoFeatures, materials?: Replacements) {
  const compiler = new Compiler(device, PHOTO_SHADERS, PHOTO_VARIANT);
  return {
    ...defineTracingStages(compiler),
    tracePaths: new Compiler(
      device,
      PHOTO_SHADERS,
      PHOTO_VARIANT,
      switchesOf(features),
      new ModuleSwap(materials),
    ).compute({
      shader: 'photo/trace-paths',
      entries: ['main'],
      resources: [
        'view',
        'atmosphere',
        'photo',
        'slice',
        'octree',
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
        'sea',
        'landMask',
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
