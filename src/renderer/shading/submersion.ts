// The liquid that the camera is in.

import type { ValuesOf } from '../../gpu/struct.js';
import { type Vec3, vec3 } from '../../voxels/space.js';
import { AIR, type Rgba, type Voxel } from '../../voxels/voxel.js';
import { Kind } from '../../world/block-types/block-type.js';
import { liquidAtPoint } from '../../world/voxel-lookup.js';
import type { World } from '../../world/world.js';
import type { Materials } from '../materials/materials.js';
import type { Atmosphere } from './layouts.js';
import type { Palette } from './palettes.js';

export interface LiquidAround {
  voxel: Voxel;
  /** Linear. */
  color: Rgba;
  /** How far the liquid's surface is above the eye. */
  depth: number;
  /** The fraction of the surface nearby that is under the open sky. */
  openness: number;
}

type LiquidValues = Pick<
  ValuesOf<typeof Atmosphere>,
  Extract<keyof ValuesOf<typeof Atmosphere>, `liquid${string}` | 'isSubmerged'>
>;

/** The search for the surface, and then for a roof over it, goes this many blocks up. */
const MAX_SEARCH = 96;
/** The columns around the eye in which the sky is looked for. */
const COLUMNS = [[0, 0], [5, 2], [-2, 5], [-5, -2], [2, -5]]; // prettier-ignore
/** The halvings of light in each block: of a liquid's own colour, more for the colours that it lacks, and in lava. */
const [CLEAR_ABSORPTION, COLOR_ABSORPTION, OPAQUE_ABSORPTION] = [0.045, 0.2, 4];
/** The fraction of the daylight that a liquid scatters back. */
const SCATTERED = 0.2;

export function liquidAround(world: World, materials: Materials, eye: Readonly<Vec3>): LiquidAround | undefined {
  const voxel = liquidAtPoint(world, eye);
  if (voxel === AIR) return undefined;
  const [x, y, z] = eye.map(Math.floor);
  let surface = y + 1;
  while (surface < y + MAX_SEARCH && liquidAtPoint(world, [x, surface, z]) !== AIR) surface++;
  const isOpen = ([dx, dz]: number[]): boolean =>
    Array.from({ length: MAX_SEARCH }, (_, above) => world.voxelAt(x + dx, surface + above, z + dz)).every(
      (above) => above === AIR || world.blocks.kindOf(above) !== Kind.opaque,
    );
  const openness = Math.min(1, COLUMNS.filter(isOpen).length / 2);
  return { voxel, color: materials.linearColorOf(world.blocks.typeOf(voxel)!, eye), depth: surface - eye[1], openness };
}

/** The liquid's part of the `Atmosphere`. */
export function describeLiquid(liquid: LiquidAround | undefined, daylight: Palette, sunHeight: number): LiquidValues {
  const { color = [0, 0, 0, 0], depth = 0, openness = 0 } = liquid ?? {};
  const isOpaque = color[3] >= 1;
  // Seen from within, a liquid is paler than its surface looks.
  const hue = vec3((channel) => Math.sqrt(color[channel] / Math.max(color[0], color[1], color[2], 1e-3)));
  const absorption = vec3((channel) =>
    isOpaque ? OPAQUE_ABSORPTION : (CLEAR_ABSORPTION + COLOR_ABSORPTION * (1 - hue[channel]) ** 2) * (0.4 + color[3]),
  );
  const lightAtEye = (channel: number): number =>
    (daylight.ambientLight[channel] + daylight.directLight[channel] * sunHeight) *
    2 ** (-depth * absorption[channel]) *
    Math.max(openness, 0.08);
  return {
    isSubmerged: Number(liquid !== undefined),
    liquidDepth: depth,
    liquidOpenness: isOpaque ? 0 : openness,
    liquidTint: color.slice(0, 3),
    liquidAbsorption: liquid ? absorption : [0, 0, 0],
    liquidColor: vec3((channel) =>
      isOpaque ? color[channel] * 0.6 : hue[channel] ** 1.5 * lightAtEye(channel) * SCATTERED,
    ),
  };
}
