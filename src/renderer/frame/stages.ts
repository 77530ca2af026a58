import type { Compiler } from '../../gpu/compiler.js';
import type { TargetFormat } from '../../gpu/draw-stage.js';

export function defineFrameStages(compiler: Compiler, format: TargetFormat) {
  const copyDepth = (entry: string) =>
    compiler.draw(format, {
      vertex: ['frame/cover-screen', 'main'],
      fragment: ['frame/share-depth', entry],
      resources: ['view', 'sourceDepth'],
      colorFormats: [],
      depth: { depthCompare: 'always', depthWriteEnabled: true },
    });
  return { takeInDepth: copyDepth('takeIn'), giveOutDepth: copyDepth('giveOut') };
}

export type FrameStages = ReturnType<typeof defineFrameStages>;
