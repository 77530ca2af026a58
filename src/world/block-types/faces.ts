// Turns a block's cube, cross, boxes or model into one list of faces, which is all that the renderer needs to know.

import {
  type Bounds,
  boundsOfPoints,
  type Box,
  cross,
  directionOf,
  DIRECTIONS,
  FRONT,
  intersect,
  NORMALS,
  TOP,
  type Vec3,
  vec3,
} from '../../voxels/space.js';
import { perFace } from './checks.js';
import type { Block, ModelFace, ModelPart, Tint } from './definition.js';
import { type Orientation, placementOf, type Transform, turnDirection, turnPoint, turnVector } from './orientation.js';

export type Uv = [u: number, v: number];

/** A parallelogram. It faces along `edgeU × edgeV`. */
export interface Parallelogram {
  origin: Vec3;
  edgeU: Vec3;
  edgeV: Vec3;
}

export interface Face extends Parallelogram {
  /** The axis direction that is nearest to the face's normal. */
  direction: number;
  /** The texture's coordinates at `origin`, at the end of `edgeU` and at the end of `edgeV`. */
  uvs: [Uv, Uv, Uv];
  texture: string | undefined;
  tint: Tint | undefined;
  /** The direction of the neighbour that can hide the face. */
  cull: number | undefined;
  /** Whether a neighbour of the same block type always hides the face. */
  meetsItself: boolean;
  /** The direction in which the face's box needs a neighbour to join. */
  joins: number | undefined;
  /** False lights the face like the ground. */
  isShaded: boolean;
  /** A plant is drawn a little smaller, and off centre by an amount that differs from cell to cell. */
  isPlant: boolean;
  /** The face's own glow level, which lights nothing else. */
  glow: number;
}

/** For each axis that a face looks along, the axes of its width and its height. */
export const FACE_AXES = [
  [2, 1],
  [0, 2],
  [0, 1],
];

/** Both sides of both diagonals. */
const CROSS: Parallelogram[] = [
  { origin: [0, 0, 0], edgeU: [1, 0, 1], edgeV: [0, 1, 0] },
  { origin: [1, 0, 1], edgeU: [-1, 0, -1], edgeV: [0, 1, 0] },
  { origin: [0, 0, 1], edgeU: [1, 0, -1], edgeV: [0, 1, 0] },
  { origin: [1, 0, 0], edgeU: [-1, 0, 1], edgeV: [0, 1, 0] },
];
const WHOLE_CELL: ModelPart = { min: [0, 0, 0], max: [1, 1, 1] };
/**
 * A face that lies on an earlier one, as an overlay does, is moved this far in front of it. An orthographic view
 * of the default length resolves depth to 1/512 of a block.
 */
const OVERLAY_OFFSET = 1 / 256;

export function facesOf(block: Block): Face[] {
  const { model, shape } = block;
  if (!model && shape === 'cross') return CROSS.map((plane) => plantFace(block, plane));
  const parts = model ?? (typeof shape === 'string' ? [WHOLE_CELL] : shape);
  const faces = parts.flatMap((part) =>
    DIRECTIONS.flatMap((_, direction) => partFace(block, parts, part, direction) ?? []),
  );
  return model ? faces.map((face, index) => liftOverlay(face, faces.slice(0, index))) : faces;
}

/** The face of a box towards a direction, wound counter-clockwise from outside. */
export function faceOfBox({ min, max }: Box, direction: number): Parallelogram {
  const axis = direction >> 1;
  const positive = direction % 2 === 0;
  const edge = (turn: number): Vec3 => vec3((other) => (other === (axis + turn) % 3 ? max[other] - min[other] : 0));
  return {
    origin: vec3((other) => (other === axis && positive ? max[other] : min[other])),
    edgeU: edge(positive ? 1 : 2),
    edgeV: edge(positive ? 2 : 1),
  };
}

/** The point that is `s` of the way along one edge, and `t` along the other. */
export function pointOn({ origin, edgeU, edgeV }: Parallelogram, s: number, t: number): Vec3 {
  return vec3((axis) => origin[axis] + edgeU[axis] * s + edgeV[axis] * t);
}

export function boundsOfFace(face: Parallelogram): Bounds {
  return boundsOfPoints([pointOn(face, 0, 0), pointOn(face, 1, 0), pointOn(face, 0, 1), pointOn(face, 1, 1)]);
}

/** A point's place in a cube's texture, which is upright and not mirrored when seen from outside. v runs down. */
export function cubeUv(point: Readonly<Vec3>, direction: number): Uv {
  const [u, v] = FACE_AXES[direction >> 1].map((axis) => point[axis]);
  return [['+x', '-z'].includes(DIRECTIONS[direction]) ? 1 - u : u, direction === TOP ? v : 1 - v];
}

export function cubeUvs(plane: Parallelogram, direction: number): Face['uvs'] {
  return [
    cubeUv(plane.origin, direction),
    cubeUv(pointOn(plane, 1, 0), direction),
    cubeUv(pointOn(plane, 0, 1), direction),
  ];
}

/** The part of a cube's texture that lies where a face does: left, top, right and bottom. */
export function cubeRectangle(plane: Parallelogram, direction: number): number[] {
  const corners = cubeUvs(plane, direction);
  const [us, vs] = [corners.map(([u]) => u), corners.map(([, v]) => v)];
  return [Math.min(...us), Math.min(...vs), Math.max(...us), Math.max(...vs)];
}

/** The direction of the cell's wall that a face lies on and looks out of, if there is one. */
export function wallOf(face: Parallelogram): number | undefined {
  const direction = directionOf(cross(face.edgeU, face.edgeV));
  const { min, max } = boundsOfFace(face);
  const wall = direction % 2 === 0 ? 1 : 0;
  return min[direction >> 1] === wall && max[direction >> 1] === wall ? direction : undefined;
}

export function reachesOutside(face: Parallelogram): boolean {
  const { min, max } = boundsOfFace(face);
  return Math.min(...min) < 0 || Math.max(...max) > 1;
}

export function turnFace(face: Face, orientation: Orientation): Face {
  const turn = (direction: number | undefined) =>
    direction === undefined ? undefined : turnDirection(orientation, direction);
  return {
    ...face,
    origin: turnPoint(orientation, face.origin),
    edgeU: turnVector(orientation, face.edgeU),
    edgeV: turnVector(orientation, face.edgeV),
    direction: turn(face.direction)!,
    cull: turn(face.cull),
    joins: turn(face.joins),
    // Plants are shrunk about y, which suits only those that grow along it.
    isPlant: face.isPlant && orientation.up >> 1 === 1,
  };
}

/** A cross takes the texture of the front, whose u runs along x on both diagonals. */
function plantFace({ texture, tint }: Block, plane: Parallelogram): Face {
  return {
    ...plane,
    direction: FRONT,
    uvs: cubeUvs(plane, FRONT),
    texture: texture?.[FRONT],
    tint: perFace(tint)[FRONT],
    cull: undefined,
    meetsItself: false,
    joins: undefined,
    isShaded: false,
    isPlant: true,
    glow: 0,
  };
}

/** Undefined for a face that does not exist, has no area, or is buried in another part. */
function partFace(block: Block, parts: readonly ModelPart[], part: ModelPart, direction: number): Face | undefined {
  const look = part.faces ? part.faces[DIRECTIONS[direction]] : {};
  const flat = faceOfBox(part, direction);
  if (!look || Math.hypot(...cross(flat.edgeU, flat.edgeV)) === 0) return undefined;
  // Only unrotated boxes with all their faces cull each other, and in a cutout model not even those do.
  const isPlain = ({ rotation, faces }: ModelPart): boolean => !rotation && !faces;
  const covers = isPlain(part) && !(block.model && block.surface === 'cutout') ? parts.filter(isPlain) : [];
  const isAlwaysThere = ({ joins }: ModelPart): boolean => joins === undefined || joins === part.joins;
  if (covers.some((cover) => isAlwaysThere(cover) && hides(cover, part, direction, 0))) return undefined;

  const plane = transformed(flat, placementOf(part));
  const defaultCull = reachesOutside(plane) ? undefined : wallOf(plane);
  const cull = look.cull === undefined ? defaultCull : look.cull === null ? undefined : DIRECTIONS.indexOf(look.cull);
  const tint = look.tint === undefined ? perFace(part.tint ?? block.tint)[direction] : look.tint;
  return {
    ...plane,
    direction: directionOf(cross(plane.edgeU, plane.edgeV)),
    uvs: uvsOf(flat, direction, look),
    texture: look.texture ?? ((part.texture as readonly string[] | undefined) ?? block.texture)?.[direction],
    tint: tint ?? undefined,
    cull,
    meetsItself: block.surface !== 'cutout' && cull === direction && isMetByItself(covers, part, direction),
    joins: part.joins && DIRECTIONS.indexOf(part.joins),
    isShaded: part.shaded ?? true,
    isPlant: false,
    glow: part.glow ?? 0,
  };
}

function transformed(plane: Parallelogram, transform: Transform): Parallelogram {
  const [origin, endU, endV] = [plane.origin, pointOn(plane, 1, 0), pointOn(plane, 0, 1)].map(transform);
  return { origin, edgeU: vec3((axis) => endU[axis] - origin[axis]), edgeV: vec3((axis) => endV[axis] - origin[axis]) };
}

function uvsOf(plane: Parallelogram, direction: number, { uv, rotation = 0 }: ModelFace): Face['uvs'] {
  const corners = cubeUvs(plane, direction);
  if (!uv && rotation === 0) return corners;
  const place = cubeRectangle(plane, direction);
  const [left, top, right, bottom] = Array.from(uv ?? place);
  return corners.map(([u, v]) => {
    let [isRight, isLow] = [u === place[2], v === place[3]];
    // After a clockwise quarter turn, the face's top left corner shows the texture's bottom left.
    for (let turned = 0; turned < rotation; turned += 90) [isRight, isLow] = [isLow, !isRight];
    return [isRight ? right : left, isLow ? bottom : top];
  }) as Face['uvs'];
}

/** Whether the same block, one cell further in `direction`, is sure to cover this face of the part. */
function isMetByItself(covers: readonly ModelPart[], part: ModelPart, direction: number): boolean {
  const joinsBack = part.joins === DIRECTIONS[direction] ? DIRECTIONS[direction ^ 1] : undefined;
  return covers.some((cover) => [undefined, joinsBack].includes(cover.joins) && hides(cover, part, direction, 1));
}

/** Whether `cover`, moved `cells` in `direction`, fills the space just in front of that face of `box`. */
function hides(cover: Box, box: Box, direction: number, cells: number): boolean {
  return [0, 1, 2].every((axis) => {
    if (axis !== direction >> 1) return cover.min[axis] <= box.min[axis] && cover.max[axis] >= box.max[axis];
    return direction % 2 === 0
      ? cover.min[axis] + cells <= box.max[axis] && cover.max[axis] + cells > box.max[axis]
      : cover.max[axis] - cells >= box.min[axis] && cover.min[axis] - cells < box.min[axis];
  });
}

function liftOverlay(face: Face, earlier: Face[]): Face {
  const axis = face.direction >> 1;
  const { min, max } = boundsOfFace(face);
  const liesUnder = (other: Face): boolean => {
    if (other.direction !== face.direction || other.origin[axis] !== min[axis] || min[axis] !== max[axis]) return false;
    const shared = intersect({ min, max }, boundsOfFace(other));
    return FACE_AXES[axis].every((along) => shared.max[along] > shared.min[along]);
  };
  const offset = earlier.filter(liesUnder).length * OVERLAY_OFFSET;
  return { ...face, origin: vec3((other) => face.origin[other] + NORMALS[face.direction][other] * offset) };
}
