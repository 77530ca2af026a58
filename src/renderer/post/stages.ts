import { ADD, OVER } from '../../gpu/blending.js';
import type { Compiler } from '../../gpu/compiler.js';
import type { TargetFormat } from '../../gpu/draw-stage.js';
import { HDR_FORMAT } from '../frame/layouts.js';
import { isSeeThrough, type Settings } from '../settings.js';

const TONE_MAPPING_RESOURCES = ['post', 'scene', 'bloom', 'linearSampler'] as const;

/** `format` is that of the texture which gets the tone-mapped picture. */
export function definePostStages(compiler: Compiler, format: TargetFormat) {
  const bloom = (entry: string) =>
    compiler.draw(
      { color: HDR_FORMAT, sampleCount: 1 },
      {
        vertex: ['frame/cover-screen', 'withUv'],
        fragment: ['post/bloom', entry],
        resources: ['post', 'source', 'linearSampler'],
        blend: { color: ADD, alpha: ADD },
      },
    );
  const toneMap = (entry: string, blend?: GPUBlendState) =>
    compiler.draw(format, {
      vertex: ['frame/cover-screen', 'main'],
      fragment: ['post/tone-map', entry],
      resources: TONE_MAPPING_RESOURCES,
      blend,
    });
  return {
    firstBloom: bloom('first'),
    blurBloom: bloom('blur'),
    toneMap: toneMap('main'),
    toneMapPlain: toneMap('plain'),
    toneMapOver: toneMap('over', { color: OVER, alpha: OVER }),
    temporalAntialias: compiler.draw(format, {
      vertex: ['frame/cover-screen', 'main'],
      fragment: ['post/temporal-antialias', 'main'],
      resources: [...TONE_MAPPING_RESOURCES, 'depth', 'history'],
      colorFormats: [format.color, HDR_FORMAT],
    }),
  };
}

export type PostStages = ReturnType<typeof definePostStages>;

export function toneMapFor(stages: PostStages, settings: Settings): PostStages['toneMap'] {
  return settings.bloom || isSeeThrough(settings) ? stages.toneMap : stages.toneMapPlain;
}
