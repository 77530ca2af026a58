import { describeAdapter } from '../src/gpu/device.js';
import { debris } from './parts/debris.js';
import { edits } from './parts/edits.js';
import { effects } from './parts/effects.js';
import { game } from './parts/game.js';
import { gpuEdits } from './parts/gpu-edits.js';
import { horizon } from './parts/horizon.js';
import { landscape } from './parts/landscape.js';
import { light } from './parts/light.js';
import { mesh } from './parts/mesh.js';
import { photo } from './parts/photo.js';
import { props } from './parts/props.js';
import { rays } from './parts/rays.js';
import { voxelizer } from './parts/voxelizer.js';
import { work } from './parts/work.js';
import { platform } from './platform.js';
import type { Findings } from './rig.js';

export type Parts = Record<string, () => Promise<Findings>>;

/** The parts that need only WebGPU, and so run in Node too. */
export const OWN_PARTS: Parts = {
  mesh,
  light,
  horizon,
  landscape,
  work,
  effects,
  photo,
  edits,
  gpuEdits,
  game,
  rays,
  props,
  debris,
  voxelizer,
};

export interface Results {
  adapter: string;
  /** The browser, or the version of Node. */
  browser: string;
  ratios: Record<string, number>;
  /** The figures of each part. */
  figures: Record<string, Record<string, number>>;
}

/** Runs the named parts, or all of them if there are no names. */
export async function runSuite(parts: Parts, names: string[], onPart: (name: string) => void): Promise<Results> {
  const unknown = names.find((name) => !Object.hasOwn(parts, name));
  if (unknown) throw new Error(`There is no part "${unknown}" here. The parts are: ${Object.keys(parts).join(', ')}.`);
  const adapter = describeAdapter({ adapterInfo: (await platform.requestAdapter()).info });
  const results: Results = { adapter, browser: platform.name, ratios: {}, figures: {} };
  for (const name of names.length > 0 ? names : Object.keys(parts)) {
    onPart(name);
    const { ratios, figures } = await parts[name]();
    Object.assign(results.ratios, ratios);
    results.figures[name] = figures;
  }
  return results;
}
