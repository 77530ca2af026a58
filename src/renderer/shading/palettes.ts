// The colours of the sky and of its light.

import { type Vec3, vec3 } from '../../voxels/space.js';

export type Palette = Record<'zenith' | 'horizon' | 'glow' | 'ambientLight' | 'directLight', Vec3>;

/**
 * Linear colours by the height of the sun, from −1 to 1. Direct light fades to nothing at dusk, when the moon takes
 * over from the sun.
 */
const PALETTES: [sunHeight: number, palette: Palette][] = [
  [
    -0.25,
    {
      zenith: [0.002, 0.004, 0.014],
      horizon: [0.011, 0.018, 0.042],
      glow: [0, 0, 0],
      ambientLight: [0.024, 0.034, 0.07],
      directLight: [0.04, 0.058, 0.1],
    },
  ],
  [
    -0.06,
    {
      zenith: [0.018, 0.03, 0.11],
      horizon: [0.17, 0.12, 0.22],
      glow: [0.55, 0.13, 0.02],
      ambientLight: [0.13, 0.12, 0.2],
      directLight: [0, 0, 0],
    },
  ],
  [
    0.06,
    {
      zenith: [0.055, 0.1, 0.3],
      horizon: [0.52, 0.34, 0.36],
      glow: [1.6, 0.5, 0.04],
      ambientLight: [0.17, 0.16, 0.25],
      directLight: [2.3, 0.95, 0.28],
    },
  ],
  [
    0.22,
    {
      zenith: [0.08, 0.2, 0.55],
      horizon: [0.56, 0.52, 0.6],
      glow: [0.95, 0.45, 0.07],
      ambientLight: [0.25, 0.28, 0.39],
      directLight: [2.1, 1.42, 0.68],
    },
  ],
  [
    0.45,
    {
      zenith: [0.08, 0.24, 0.68],
      horizon: [0.54, 0.67, 0.86],
      glow: [0.3, 0.2, 0.07],
      ambientLight: [0.31, 0.375, 0.5],
      directLight: [1.3, 1.08, 0.74],
    },
  ],
  [
    0.76,
    {
      zenith: [0.085, 0.25, 0.72],
      horizon: [0.52, 0.68, 0.9],
      glow: [0.2, 0.16, 0.08],
      ambientLight: [0.32, 0.385, 0.5],
      directLight: [0.81, 0.72, 0.565],
    },
  ],
];

/** The light on a top face sums to 1, so the face shows its own colour. The front gets 0.7, and the side 0.35. */
export const STUDIO: Palette = {
  zenith: [0.8, 0.8, 0.8],
  horizon: [0.6, 0.6, 0.6],
  glow: [0, 0, 0],
  ambientLight: [0.4, 0.4, 0.4],
  directLight: [0.67, 0.67, 0.67],
};

/** The nether has no sky to speak of, but a red haze that glows. The End has a pale light from no sun. */
export const OTHER_SKIES: Record<'nether' | 'end', Palette> = {
  nether: {
    zenith: [0.035, 0.004, 0.003],
    horizon: [0.13, 0.022, 0.01],
    glow: [0, 0, 0],
    ambientLight: [0.36, 0.24, 0.2],
    directLight: [0, 0, 0],
  },
  end: {
    zenith: [0.001, 0.0006, 0.003],
    horizon: [0.007, 0.0035, 0.012],
    glow: [0, 0, 0],
    ambientLight: [0.2, 0.175, 0.27],
    directLight: [0.27, 0.24, 0.29],
  },
};

/** The height of the sun at which the moon takes over. */
export const DUSK_HEIGHT = PALETTES[1][0];

export function paletteAt(sunHeight: number): Palette {
  const next = PALETTES.findIndex(([height]) => height > sunHeight);
  const upper = next < 0 ? PALETTES.length - 1 : Math.max(1, next);
  const [[fromHeight, from], [toHeight, to]] = [PALETTES[upper - 1], PALETTES[upper]];
  const share = clamp((sunHeight - fromHeight) / (toHeight - fromHeight));
  const palette = { ...from };
  for (const name of Object.keys(palette) as (keyof Palette)[]) {
    palette[name] = vec3((channel) => from[name][channel] + (to[name][channel] - from[name][channel]) * share);
  }
  return palette;
}

export function clamp(value: number): number {
  return Math.min(1, Math.max(0, value));
}
