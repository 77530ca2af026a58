import { edits } from './parts/edits.js';
import { effects, shadows } from './parts/effects.js';
import { frames } from './parts/frames.js';
import { game } from './parts/game.js';
import { horizon } from './parts/horizon.js';
import { landscape } from './parts/landscape.js';
import { light } from './parts/light.js';
import { load } from './parts/load.js';
import { bake, map } from './parts/maps.js';
import { mesh } from './parts/mesh.js';
import { otherScenes } from './parts/other-scenes.js';
import { photo } from './parts/photo.js';
import { props } from './parts/props.js';
import { rays } from './parts/rays.js';
import { regionRead, saves } from './parts/saves.js';
import { download, startUp } from './parts/start-up.js';
import { voxelizer } from './parts/voxelizer.js';
import { work } from './parts/work.js';
import type { Findings } from './rig.js';

export const PARTS: Record<string, () => Promise<Findings>> = {
  mesh,
  light,
  frames,
  load,
  startUp,
  download,
  horizon,
  landscape,
  work,
  effects,
  shadows,
  photo,
  edits,
  game,
  rays,
  props,
  voxelizer,
  otherScenes,
  regionRead,
  saves,
  bake,
  map,
};

export interface Results {
  adapter: string;
  browser: string;
  ratios: Record<string, number>;
  /** The figures of each part. */
  figures: Record<string, Record<string, number>>;
}

export async function runSuite(names: string[], onPart: (name: string) => void): Promise<Results> {
  const found = await navigator.gpu?.requestAdapter({ powerPreference: 'high-performance' });
  if (!found) throw new Error('This browser has no WebGPU adapter.');
  const { vendor, architecture, description } = found.info;
  const adapter = [vendor, architecture, description].filter(Boolean).join(' ') || 'unnamed';
  const results: Results = { adapter, browser: navigator.userAgent, ratios: {}, figures: {} };
  for (const name of names.length > 0 ? names : Object.keys(PARTS)) {
    if (!PARTS[name]) throw new Error(`There is no part "${name}". The parts are: ${Object.keys(PARTS).join(', ')}.`);
    onPart(name);
    const { ratios, figures } = await PARTS[name]();
    Object.assign(results.ratios, ratios);
    results.figures[name] = figures;
  }
  return results;
}
