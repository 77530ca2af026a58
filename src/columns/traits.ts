// What the kernels know about voxels. Blocks are looked up in tables by id, and a free colour's tag tells all.

import { TAG_COLOR, TAG_SHIFT, TAG_TRANSLUCENT } from '../voxels/voxel.js';

export interface Traits {
  /** Whether the block is an opaque cube. */
  isOpaque: boolean;
  isGrass: boolean;
  isLamp: boolean;
}

/** By block id: the bits of each block's traits, and what stands for the block at coarse levels. */
export interface BlockTables {
  traits: Uint8Array;
  standIns: Int32Array;
}

/** The bits of a block's entry in a table of traits. */
export const OPAQUE_CUBE = 1;
export const GRASS = 2;
export const LAMP = 4;

export function bitsOf(traits: Traits): number {
  return (traits.isOpaque ? OPAQUE_CUBE : 0) | (traits.isGrass ? GRASS : 0) | (traits.isLamp ? LAMP : 0);
}

export function hasTrait(traits: Uint8Array, voxel: number, trait: number): boolean {
  return (traitsOf(traits, voxel) & trait) !== 0;
}

function traitsOf(traits: Uint8Array, voxel: number): number {
  if (voxel < traits.length) return traits[voxel];
  const tag = voxel >> TAG_SHIFT;
  if (tag >= TAG_TRANSLUCENT) return 0;
  return tag === TAG_COLOR ? OPAQUE_CUBE : OPAQUE_CUBE | LAMP;
}

/** The voxel that replaces another at coarse levels, which may be air. A voxel beyond the table stays as it is. */
export function standInOf(standIns: Int32Array, voxel: number): number {
  return voxel < standIns.length ? standIns[voxel] : voxel;
}
