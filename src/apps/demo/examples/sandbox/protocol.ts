// What the server and its pages agree on.

import { type Cells, type Side, type Vec3, type Voxel, type World } from 'voxelight';

export const SOCKET_PATH = '/sandbox';
export const BOUNDS = { min: [-64, 0, -64], max: [64, 64, 64] };
export const MAX_NAME_LENGTH = 24;

export interface Pose {
  /** The position of the player's feet. */
  position: Vec3;
  /** The rotation about y, in radians. At 0 a player looks towards +z. */
  heading: number;
}

export interface Player extends Pose {
  id: number;
  name: string;
}

/** A voxel's number differs from world to world, so blocks travel by name. A free colour is its own number. */
type NamedVoxel = number | { name: string; front: Side; up: Side; level: number; liquid: string | null };

/** `runs` alternates between an index into the palette and how many cells in a row have it. */
export interface PackedCells {
  palette: NamedVoxel[];
  runs: number[];
}

export type PageMessage =
  /**
   * A page that reconnects sends `seen`: the id of the server's run, and the number of patches that the page has
   * applied.
   */
  | { type: 'join'; name: string; seen: { run: string; count: number } | null }
  | { type: 'move'; pose: Pose }
  | { type: 'edit'; patch: string }
  | { type: 'ask'; request: number; chunk: Vec3 };

export type ServerMessage =
  /** `missed` is null if the page has been away for too long to catch up. */
  | { type: 'welcome'; id: number; run: string; count: number; missed: string[] | null }
  | { type: 'players'; players: Player[] }
  | { type: 'patch'; patch: string; by: number }
  | { type: 'chunk'; request: number; cells: PackedCells };

export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

export function fromBase64(text: string): Uint8Array {
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}

export function packCells(world: World, { palette, indices }: Cells): PackedCells {
  const nameOf = (voxel: Voxel): NamedVoxel => {
    const variant = world.describeVariant(voxel);
    if (!variant) return voxel;
    const { front, up, level, liquid } = variant;
    return { name: world.blockOf(voxel)!.name, front, up, level, liquid: liquid && world.blockOf(liquid)!.name };
  };
  const runs: number[] = [];
  for (const index of indices) {
    if (runs.at(-2) === index) runs[runs.length - 1]++;
    else runs.push(index, 1);
  }
  return { palette: palette.map(nameOf), runs };
}

export function unpackCells(world: World, { palette, runs }: PackedCells): Cells {
  const voxelOf = (named: NamedVoxel): Voxel => {
    if (typeof named === 'number') return named as Voxel;
    const { name, liquid, ...options } = named;
    return world.variant(world.findBlock(name)!, {
      ...options,
      liquid: liquid === null ? null : world.findBlock(liquid),
    });
  };
  const indices = new Uint16Array(32 ** 3);
  for (let at = 0, cell = 0; at < runs.length; at += 2) indices.fill(runs[at], cell, (cell += runs[at + 1]));
  return { palette: palette.map(voxelOf), indices };
}
