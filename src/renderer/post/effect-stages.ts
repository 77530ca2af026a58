import { ADD } from '../../gpu/blending.js';
import type { Compiler } from '../../gpu/compiler.js';
import type { TargetFormat } from '../../gpu/draw-stage.js';
import { HDR_FORMAT } from '../frame/layouts.js';
import { TONE_MAPPING_RESOURCES } from './stages.js';

/** `format` is that of the texture which gets the tone-mapped picture. */
export function defineEffectStages(compiler: Compiler, format: TargetFormat) {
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
  return {
    firstBloom: bloom('first'),
    blurBloom: bloom('blur'),
    temporalAntialias: compiler.draw(format, {
      vertex: ['frame/cover-screen', 'main'],
      fragment: ['post/temporal-antialias', 'main'],
      resources: [...TONE_MAPPING_RESOURCES, 'depth', 'history'],
      colorFormats: [format.color, HDR_FORMAT],
    }),
  };
}

export type EffectStages = ReturnType<typeof defineEffectStages>;
