import type { Resources } from '../gpu/shader.js';
import { computeStage } from '../gpu/stage.js';

const byColumn = (name: string) =>
  computeStage(name, ['main'], ({ jobCount }: { resources: Resources; jobCount: number }) => [
    { entry: 'main', workgroups: [16, jobCount] },
  ]);

export const fillVolume = byColumn('fill-volume');
export const flattenVolume = byColumn('flatten-volume');
