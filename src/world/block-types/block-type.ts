// The data derived from a block's definition and variant: how the block is meshed, which faces it hides and how it
// looks.

import { type Bounds, boundsOfPoints, cross, DIRECTIONS, type Side, vec3 } from '../../voxels/space.js';
import type { Voxel } from '../../voxels/voxel.js';
import { perFace } from './checks.js';
import type { Block, Tint } from './definition.js';
import {
  boundsOfFace,
  cubeUvs,
  type Face,
  FACE_AXES,
  facesOf,
  reachesOutside,
  turnFace,
  type Uv,
  wallOf,
} from './faces.js';
import { isUpright, type Orientation, turnDirection, turnPoint } from './orientation.js';

/** How a voxel is meshed and drawn. Opaque shapes go with the cutout ones, as neither fills its cell. */
export const Kind = { opaque: 0, cutout: 1, translucent: 2, cutoutShape: 3, translucentShape: 4 } as const;
export type Kind = (typeof Kind)[keyof typeof Kind];
export const KIND_COUNT = Object.keys(Kind).length;
export const CUTOUT_KINDS = (1 << Kind.cutout) | (1 << Kind.cutoutShape);
export const TRANSLUCENT_KINDS = (1 << Kind.translucent) | (1 << Kind.translucentShape);
export const SEE_THROUGH_KINDS = CUTOUT_KINDS | TRANSLUCENT_KINDS;

/** A liquid's level is its height in eighths of a cell. */
export const FULL_LEVEL = 8;
const ALL_SIDES = 0b111111;

/** The properties in which a variant differs from its base block type. */
export interface Variation extends Orientation {
  readonly base: Voxel;
  readonly level: number;
  /** The liquid that shares the cell with a shape, or air. */
  readonly liquid: Voxel;
  /** What a cell holds beyond its type, such as a sign's text. It is saved with the variant, and may give it a look of its own. */
  readonly data?: string | undefined;
}

/** How one side of a cube looks. */
export interface Look {
  readonly texture: string | undefined;
  readonly tint: Tint | undefined;
  /** Applied to the texture's coordinates in this order: bit 0 swaps u and v, bit 1 mirrors u, and bit 2 mirrors v. */
  readonly turn: number;
}

export interface BlockType {
  readonly block: Block;
  readonly variation: Variation;
  readonly kind: Kind;
  /** A bit for each `Kind` of mesh job that emits quads for this type. A shape in a liquid may need two. */
  readonly kinds: number;
  /** By direction: the sides of a cube. For a shape, they stand in for it at coarse LODs. */
  readonly looks: readonly Look[];
  /** A shape's faces, sorted by direction. A cube has none. */
  readonly faces: readonly Face[];
  /** A bit for each direction in which a shape covers the cell's whole wall with opaque faces. */
  readonly fullSides: number;
  /** The liquid in the cell: the block itself, the liquid that a shape stands in, or air. */
  readonly liquid: Voxel;
  /** The height of that liquid, in eighths of the cell. */
  readonly level: number;
}

/** `surrounding` is the definition of `variation.liquid`. */
export function describeBlockType(base: Block, variation: Variation, surrounding: Block | undefined): BlockType {
  // Most blocks are plain cubes, and deriving their faces would take most of the time of defining them.
  const isPlainCube = base.shape === 'cube' && !base.model && isUpright(variation);
  const upright = isPlainCube ? [] : facesOf(base);
  const faces = isUpright(variation) ? upright : upright.map((face) => turnFace(face, variation));
  const isCube =
    base.shape === 'cube' &&
    (!base.model ||
      (faces.length === 6 && DIRECTIONS.every((_, side) => faces.some((face) => isCubeSide(face, side)))));
  const shapeKind = ({ surface }: Block): Kind =>
    surface === 'translucent' ? Kind.translucentShape : Kind.cutoutShape;
  const kind = isCube && variation.level === FULL_LEVEL ? Kind[base.surface] : shapeKind(base);
  const fullSides = isCube || base.surface !== 'opaque' ? 0 : fullSidesOf(faces);
  const isClosedLamp = fullSides === ALL_SIDES && base.light.some((level) => level > 0);
  return {
    block: varied(base, variation, surrounding),
    variation,
    kind,
    kinds: (1 << kind) | (surrounding ? 1 << shapeKind(surrounding) : 0),
    looks: DIRECTIONS.map((_, direction) => (isPlainCube ? plainLookOf(base, direction) : lookOf(faces, direction))),
    faces: isCube ? [] : faces.toSorted((a, b) => a.direction - b.direction),
    // A lamp with full faces on all sides would shut its own light in.
    fullSides: isClosedLamp ? 0 : fullSides,
    liquid: base.liquid ? variation.base : variation.liquid,
    level: variation.level,
  };
}

/** Whether two types have the same shape and the same texture on each face, however those textures are turned. */
export function looksAlike(a: BlockType, b: BlockType): boolean {
  const describe = ({ faces, looks, block: { shape } }: BlockType): string[] => [
    ...faces.map((face) => JSON.stringify([boundsOfFace(face), face.texture, face.tint, face.joins])).sort(),
    ...(faces.length > 0 ? [] : looks.map(({ texture, tint }) => JSON.stringify([texture, tint]))),
    ...(typeof shape === 'string' ? [] : shape.map(({ min, max, joins }) => JSON.stringify([min, max, joins])).sort()),
  ];
  return describe(a).join() === describe(b).join();
}

function varied(base: Block, variation: Variation, surrounding: Block | undefined): Block {
  if (isUpright(variation) && !surrounding) return base;
  const { texture, shape, light, absorb } = base;
  const turnSide = (side: Side): Side => DIRECTIONS[turnDirection(variation, DIRECTIONS.indexOf(side))];
  const turnNames = (names: readonly string[]): string[] =>
    DIRECTIONS.map((side) => names[DIRECTIONS.findIndex((before) => turnSide(before) === side)]);
  const turnBox = (box: Exclude<Block['shape'], string>[number]) => ({
    ...box,
    ...boundsOfPoints([turnPoint(variation, box.min), turnPoint(variation, box.max)]),
    ...(box.joins && { joins: turnSide(box.joins) }),
    ...(box.texture && { texture: turnNames(box.texture as readonly string[]) }),
  });
  const absorbed = (channel: number): number => Math.max(absorb[channel], surrounding?.absorb[channel] ?? 0);
  return Object.freeze({
    ...base,
    texture: texture && turnNames(texture),
    shape: typeof shape === 'string' ? shape : shape.map(turnBox),
    light: vec3((channel) => Math.max(light[channel], surrounding?.light[channel] ?? 0)),
    absorb: [...vec3(absorbed), absorbed(3)] as const,
  });
}

function areaOf({ edgeU, edgeV }: Face): number {
  return Math.hypot(...cross(edgeU, edgeV));
}

/** Whether a face is one whole wall of the cell, with one whole texture on it, so that it can be merged greedily. */
function isCubeSide(face: Face, direction: number): boolean {
  const isPlain = face.cull === direction && face.joins === undefined && face.isShaded && !reachesOutside(face);
  return isPlain && face.glow === 0 && wallOf(face) === direction && areaOf(face) === 1 && turnOf(face) >= 0;
}

/** The `turn` that gives a face its texture's coordinates, or −1 if there is none. */
function turnOf(face: Face): number {
  const upright = cubeUvs(face, face.direction);
  return [0, 1, 2, 3, 4, 5, 6, 7].findIndex((turn) =>
    upright.every((uv, corner) => turnUv(uv, turn).every((value, axis) => value === face.uvs[corner][axis])),
  );
}

export function turnUv([u, v]: Uv, turn: number): Uv {
  const [first, second] = turn & 1 ? [v, u] : [u, v];
  return [turn & 2 ? 1 - first : first, turn & 4 ? 1 - second : second];
}

function plainLookOf({ texture, tint }: Block, direction: number): Look {
  return { texture: texture?.[direction], tint: perFace(tint)[direction] ?? undefined, turn: 0 };
}

/** The look of one side: that of the largest face towards the direction, or else of the largest face of all. */
function lookOf(faces: readonly Face[], direction: number): Look {
  const facing = faces.filter((face) => face.direction === direction);
  const [face] = (facing.length > 0 ? facing : faces).toSorted((a, b) => areaOf(b) - areaOf(a)) as (Face | undefined)[];
  return { texture: face?.texture, tint: face?.tint, turn: facing.length > 0 ? Math.max(0, turnOf(face!)) : 0 };
}

function fullSidesOf(faces: readonly Face[]): number {
  const isRectangle = ({ edgeU }: Face): boolean => edgeU.filter((part) => part !== 0).length === 1;
  return DIRECTIONS.reduce((sides, _, direction) => {
    const onWall = faces.filter((face) => face.joins === undefined && isRectangle(face) && wallOf(face) === direction);
    return coversWall(onWall.map(boundsOfFace), FACE_AXES[direction >> 1]) ? sides | (1 << direction) : sides;
  }, 0);
}

/**
 * If rectangles leave a gap, it begins where the wall does or where one of them ends. So only those points are tried.
 */
function coversWall(rectangles: Bounds[], [u, v]: number[]): boolean {
  const starts = (axis: number): number[] =>
    [0, ...rectangles.map(({ max }) => max[axis])].filter((at) => at >= 0 && at < 1);
  const holds = ({ min, max }: Bounds, axis: number, at: number): boolean => min[axis] <= at && at < max[axis];
  return starts(u).every((atU) =>
    starts(v).every((atV) => rectangles.some((box) => holds(box, u, atU) && holds(box, v, atV))),
  );
}
