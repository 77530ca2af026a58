import { OVER } from '../../gpu/blending.js';
import type { Compiler } from '../../gpu/compiler.js';
import type { TargetFormat } from '../../gpu/draw-stage.js';
import { isSeeThrough, type Settings } from '../frame/settings.js';

export const TONE_MAPPING_RESOURCES = ['post', 'scene', 'bloom', 'linearSampler'] as const;

/** `format` is that of the texture which gets the tone-mapped picture. */
export function definePostStages(compiler: Compiler, format: TargetFormat) {
  const toneMap = (entry: string, blend?: GPUBlendState) =>
    compiler.draw(format, {
      vertex: ['frame/cover-screen', 'main'],
      fragment: ['post/tone-map', entry],
      resources: TONE_MAPPING_RESOURCES,
      blend,
    });
  return {
    toneMap: toneMap('main'),
    toneMapPlain: toneMap('plain'),
    toneMapOver: toneMap('over', { color: OVER, alpha: OVER }),
  };
}

export type PostStages = ReturnType<typeof definePostStages>;

export function toneMapFor(stages: PostStages, settings: Settings): PostStages['toneMap'] {
  return settings.bloom || isSeeThrough(settings) ? stages.toneMap : stages.toneMapPlain;
}
