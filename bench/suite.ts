import { frames } from './parts/frames.js';
import { horizon } from './parts/horizon.js';
import { light } from './parts/light.js';
import { mesh } from './parts/mesh.js';
import type { Findings } from './rig.js';

export const PARTS: Record<string, () => Promise<Findings>> = { mesh, light, frames, horizon };

export interface Results {
  adapter: string;
  browser: string;
  ratios: Record<string, number>;
  /** By part. */
  figures: Record<string, Record<string, number>>;
}

export async function runSuite(names: string[], onPart: (name: string) => void): Promise<Results> {
  const { vendor, architecture, description } = (await navigator.gpu.requestAdapter())!.info;
  const adapter = [vendor, architecture, description].filter(Boolean).join(' ');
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
