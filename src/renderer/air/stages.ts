import type { Compiler } from '../../gpu/compiler.js';
import { DAYLIGHT_RESOURCES } from '../shading/stages.js';

export function defineAirStages(compiler: Compiler) {
  return {
    lightShafts: compiler.compute({
      shader: 'air/light-shafts',
      entries: ['main'],
      resources: [
        ...DAYLIGHT_RESOURCES,
        'view',
        'atmosphere',
        'materials',
        'voxels',
        'light',
        'nearChunks',
        'pointLights',
        'lightChunks',
        'depth',
        'writtenAir',
      ],
    }),
  };
}

export type AirStages = ReturnType<typeof defineAirStages>;
