import type { Compiler } from '../../gpu/compiler.js';

const FIELDS = ['jobs', 'voxels', 'fields', 'planes', 'lightRows'] as const;

/** `LightPasses` runs the first three in this order, and `LampPacker` the last. */
export function defineLightStages(compiler: Compiler) {
  return {
    seedLight: compiler.compute({
      shader: 'lighting/seed-light',
      entries: ['sky', 'lamps'],
      resources: [...FIELDS, 'materials', 'heightmaps', 'lampRows'],
    }),
    spreadLight: compiler.compute({
      shader: 'lighting/spread-light',
      entries: ['clear', 'absorbing'],
      resources: [...FIELDS, 'materials'],
      stepUniform: 'stepLevel',
    }),
    storeLight: compiler.compute({
      shader: 'lighting/store-light',
      entries: ['main'],
      resources: [...FIELDS, 'litFields'],
    }),
    packLamps: compiler.compute({
      shader: 'lighting/pack-lamps',
      entries: ['survey', 'pack', 'unpack'],
      resources: ['jobs', 'lightRows', 'litRows', 'packedRows'],
    }),
  };
}

export type LightStages = ReturnType<typeof defineLightStages>;
