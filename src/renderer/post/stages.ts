import { OVER } from '../../gpu/blending.js';
import type { Compiler } from '../../gpu/compiler.js';
import type { Formats } from '../frame/formats.js';
import { HDR_FORMAT } from '../frame/layouts.js';
import { isSeeThrough, type Settings } from '../frame/settings.js';

const TONE_MAPPING_RESOURCES = ['post', 'adaptation', 'scene', 'bloom', 'linearSampler'] as const;
const HISTORY_RESOURCES = [...TONE_MAPPING_RESOURCES, 'depth', 'history'] as const;

export function definePostStages(compiler: Compiler, { scene, toneMapped }: Formats) {
  const toneMap = (entry: string, blend?: GPUBlendState) =>
    compiler.draw(toneMapped, {
      vertex: ['frame/cover-screen', 'main'],
      fragment: ['post/tone-map', entry],
      resources: TONE_MAPPING_RESOURCES,
      blend,
    });
  return {
    toneMap: toneMap('main'),
    toneMapPlain: toneMap('plain'),
    toneMapOver: toneMap('over', { color: OVER, alpha: OVER }),
    autoExposure: compiler.compute({
      shader: 'post/auto-exposure',
      entries: ['main'],
      resources: ['post', 'adaptation', 'scene', 'linearSampler'],
    }),
    bloom: compiler.compute({
      shader: 'post/bloom',
      entries: ['first', 'down', 'up'],
      resources: ['post', 'adaptation', 'source', 'ownGlow', 'blurred', 'linearSampler'],
    }),
    temporalAntialias: compiler.draw(toneMapped, {
      vertex: ['frame/cover-screen', 'main'],
      fragment: ['post/temporal-antialias', 'main'],
      resources: HISTORY_RESOURCES,
      colorFormats: [toneMapped.color, HDR_FORMAT],
    }),
    keepRings: compiler.draw(
      { color: HDR_FORMAT, sampleCount: 1 },
      { vertex: ['frame/cover-screen', 'main'], fragment: ['post/ring-fade', 'keep'], resources: HISTORY_RESOURCES },
    ),
    fadeRings: compiler.draw(scene, {
      vertex: ['frame/cover-screen', 'main'],
      fragment: ['post/ring-fade', 'blend'],
      resources: HISTORY_RESOURCES,
      depth: { depthCompare: 'always', depthWriteEnabled: false },
      blend: { color: OVER, alpha: OVER },
    }),
  };
}

export type PostStages = ReturnType<typeof definePostStages>;

export function toneMapFor(stages: PostStages, settings: Settings): PostStages['toneMap'] {
  return settings.bloom || isSeeThrough(settings) ? stages.toneMap : stages.toneMapPlain;
}
