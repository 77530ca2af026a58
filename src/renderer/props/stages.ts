import { allOf, type Compiler } from '../../gpu/compiler.js';
import type { TargetFormat } from '../../gpu/draw-stage.js';

export function compilePropStages(compiler: Compiler, format: TargetFormat) {
  return allOf({
    cullProps: compiler.compute({
      shader: 'props/cull-props',
      entries: ['main'],
      resources: ['view', 'props', 'models', 'hiZ', 'drawnProps', 'propDraw'],
      stepUniform: 'phase',
    }),
    drawProps: compiler.draw(format, {
      vertex: ['props/expand-props', 'main'],
      fragment: ['props/draw-props', 'main'],
      resources: [
        'view',
        'props',
        'models',
        'drawnProps',
        'directory',
        'voxels',
        'light',
        'materials',
        'textures',
        'textureSampler',
        'atmosphere',
      ],
      cullMode: 'front',
      depth: { depthCompare: 'greater', depthWriteEnabled: true },
    }),
  });
}

export type PropStages = Awaited<ReturnType<typeof compilePropStages>>;
