// Builds models as the game measures them: in sixteenths of a cell, and facing north, which is −z.

import { type Side, type Vec3, vec3 } from '../../voxels/space.js';
import type { ModelPart, PartRotation } from '../../world/block-types/definition.js';
import type { Properties } from '../game/facts.js';
import type { Paint } from './paints.js';

/** The parts of a block in some state. Those without a texture of their own take the block's. */
export type Shape = (properties: Properties, name: string) => ModelPart[];

export const SIDE_OF: Record<string, Side> = { east: '+x', west: '-x', up: '+y', down: '-y', south: '+z', north: '-z' };
export const COMPASS = ['north', 'east', 'south', 'west'];

const TURN_FROM_NORTH: Record<string, PartRotation> = {
  east: { y: -90 },
  south: { y: 180 },
  west: { y: 90 },
  up: { x: 90 },
  down: { x: -90 },
};

export const inCells = (sixteenths: readonly number[]): Vec3 => vec3((axis) => sixteenths[axis] / 16);

/** Parses comma-separated boxes, each as its low and its high corner: '0 0 0 16 8 16' is a slab. */
export function boxes(corners: string, texture?: Paint | readonly Paint[]): ModelPart[] {
  return corners.split(',').map((box) => {
    const numbers = box
      .trim()
      .split(' ')
      .map((value) => Number(value) / 16);
    return { min: numbers.slice(0, 3), max: numbers.slice(3), texture };
  });
}

/** Flat boxes that are lit like the ground, as suits plants and flames. */
export function sheets(corners: string, texture?: Paint | readonly Paint[]): ModelPart[] {
  return boxes(corners, texture).map((part) => ({ ...part, shaded: false }));
}

/** Two sheets along the cell's diagonals. */
export function crossed(texture?: Paint): ModelPart[] {
  return turned(sheets('1 0 8 15 16 8, 8 0 1 8 16 15', texture), { y: 45, rescale: true });
}

export function turned(parts: ModelPart[], turn: PartRotation | undefined): ModelPart[] {
  return turn ? parts.map((part) => ({ ...part, rotation: [part.rotation ?? [], turn].flat() })) : parts;
}

/** Turns parts that face north. */
export function facing(parts: ModelPart[], side: string | undefined): ModelPart[] {
  return turned(parts, side !== undefined && Object.hasOwn(TURN_FROM_NORTH, side) ? TURN_FROM_NORTH[side] : undefined);
}

/** Turns parts that point up. */
export function pointing(parts: ModelPart[], side = 'up'): ModelPart[] {
  return side === 'up' ? parts : facing(turned(parts, { x: -90 }), side);
}

export function alongAxis(parts: ModelPart[], axis: string | undefined): ModelPart[] {
  return pointing(parts, axis === 'x' ? 'east' : axis === 'z' ? 'north' : 'up');
}

/** Turns parts that stand on the floor to the floor, a wall or the ceiling. */
export function mounted(parts: ModelPart[], { face, facing: side }: Properties): ModelPart[] {
  return facing(turned(parts, face === 'floor' ? undefined : { x: face === 'wall' ? -90 : 180 }), side);
}

/** For signs, banners and heads, which stand at sixteenths of a turn, clockwise from south. */
export function byRotation(parts: ModelPart[], rotation: string | undefined): ModelPart[] {
  return turned(parts, { y: 180 - countOf(rotation, 0, 15) * 22.5 });
}

/**
 * Like `facing` for plain boxes, but their textures stay aligned with the world, and their faces still cull each other.
 */
export function movedTo(parts: ModelPart[], side: string): ModelPart[] {
  let moved = parts;
  for (let turns = COMPASS.indexOf(side); turns > 0; turns--) {
    moved = moved.map(({ min, max, ...rest }) => ({
      ...rest,
      min: [1 - max[2], min[1], min[0]],
      max: [1 - min[2], max[1], max[0]],
    }));
  }
  return moved;
}

export function upsideDown(parts: ModelPart[]): ModelPart[] {
  return parts.map(({ min, max, ...rest }) => ({
    ...rest,
    min: [min[0], 1 - max[1], min[2]],
    max: [max[0], 1 - min[1], max[2]],
  }));
}

/** Parses a property as a number and clamps it to a range, as a file may hold any value. */
export function countOf(value: string | undefined, min: number, max: number): number {
  return Math.min(max, Math.max(min, Math.round(Number(value)) || 0));
}
