// Variants of a block type, as users ask for them and as saves and patches name them.

import { isIntegerIn, show, VoxelightError } from '../../base/errors.js';
import { DIRECTIONS, type Side } from '../../voxels/space.js';
import { AIR, type Voxel } from '../../voxels/voxel.js';
import { FULL_LEVEL, type Variation } from './block-type.js';
import { isName } from './checks.js';
import { reoriented, UPRIGHT } from './orientation.js';

/** The properties that `world.variant` can change. A property that is left out keeps the given voxel's value. */
export interface VariantOptions {
  /** The sides that the block's own front and top look towards. They start as '+z' and '+y'. */
  front?: Side;
  up?: Side;
  /** For a liquid: its height in eighths of the cell, from 1 to 8. */
  level?: number;
  /** For a block that is not a cube: the liquid that fills the rest of its cell, or null. */
  liquid?: Voxel | null;
}

export interface Variant extends Required<VariantOptions> {
  /** The voxel that `defineBlock` returned. */
  base: Voxel;
}

/** Identifies a block type independently of any world. A type that is no variant is just its name. */
export type BlockName =
  | string
  | { name: string; front?: Side; up?: Side; level?: number; liquid?: string; data?: string };

export function plainVariation(base: Voxel): Variation {
  return { ...UPRIGHT, base, level: FULL_LEVEL, liquid: AIR };
}

export function keyOf({ base, front, up, level, liquid, data = '' }: Variation): string {
  return `${base} ${front} ${up} ${level} ${liquid} ${data}`;
}

export function describeVariation({ base, front, up, level, liquid }: Variation): Variant {
  return { base, front: DIRECTIONS[front], up: DIRECTIONS[up], level, liquid: liquid === AIR ? null : liquid };
}

/** Checks only the rules that do not depend on the block's definition. */
export function changeVariation(before: Variation, options: VariantOptions): Variation {
  const refuse = (problem: string): never => {
    throw new VoxelightError('invalid-argument', `A variant's ${problem}.`);
  };
  if (typeof options !== 'object' || options === null) refuse(`options must be an object, not ${show(options)}`);
  const { front, up, level = before.level, liquid = before.liquid } = options;
  const stray = Object.keys(options).find((field) => !['base', 'front', 'up', 'level', 'liquid'].includes(field));
  if (stray) refuse(`options are front, up, level and liquid, not ${show(stray)}`);
  const [frontDirection, upDirection] = [front, up].map((side) => {
    if (side === undefined) return undefined;
    return DIRECTIONS.includes(side)
      ? DIRECTIONS.indexOf(side)
      : refuse(`front and up are one of ${DIRECTIONS.join(', ')}, not ${show(side)}`);
  });
  const orientation = reoriented(before, frontDirection, upDirection);
  if (orientation.front >> 1 === orientation.up >> 1) refuse(`front ${front} and up ${up} must be at right angles`);
  if (!isIntegerIn(level, 1, FULL_LEVEL)) refuse(`level must be a whole number from 1 to 8, not ${show(level)}`);
  return { ...orientation, base: before.base, level, liquid: liquid ?? AIR, data: before.data };
}

/** For names that come from a file or from the network. */
export function isBlockName(value: unknown): value is BlockName {
  if (typeof value !== 'object' || value === null) return isName(value);
  const { name, liquid, data, ...options } = value as Exclude<BlockName, string>;
  try {
    changeVariation(plainVariation(AIR), options);
  } catch {
    return false;
  }
  return isName(name) && [liquid, data].every((text) => text === undefined || isName(text));
}
