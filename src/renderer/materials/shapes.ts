import type { Block } from '../../world/block-definition.js';
import { type Bounds, DIRECTIONS, type Vec3, vec3 } from '../../world/space.js';
import { FaceRules } from './layouts.js';

/** A parallelogram within a cell, as the `ShapeFace` layout has it. */
export interface Face {
  origin: Vec3;
  edgeU: Vec3;
  edgeV: Vec3;
  rules: number;
}

type Boxes = Exclude<Block['shape'], string>;

const PLANT = FaceRules.pack({ onCellWall: 0, meetsItself: 0, plant: 1, joins: 0 });

/** Both sides of both diagonals. They are filed under +z, whose texture runs along x. */
const CROSS: Face[] = [
  { origin: [0, 0, 0], edgeU: [1, 0, 1], edgeV: [0, 1, 0], rules: PLANT },
  { origin: [1, 0, 1], edgeU: [-1, 0, -1], edgeV: [0, 1, 0], rules: PLANT },
  { origin: [0, 0, 1], edgeU: [1, 0, -1], edgeV: [0, 1, 0], rules: PLANT },
  { origin: [1, 0, 0], edgeU: [-1, 0, 1], edgeV: [0, 1, 0], rules: PLANT },
];

/** A shape's faces towards one direction, without those that its own boxes hide. A cube has none. */
export function facesOf({ shape, surface }: Block, direction: number): Face[] {
  if (shape === 'cube') return [];
  if (shape === 'cross') return DIRECTIONS[direction] === '+z' ? CROSS : [];
  return shape
    .filter((box) => !shape.some((other) => isAlwaysWith(other, box) && hides(other, box, direction, 0)))
    .map((box) => {
      const meetsItself = surface !== 'cutout' && isMetByItself(shape, box, direction);
      return boxFace(box, direction, meetsItself);
    });
}

export function joinSidesOf({ shape }: Block): number {
  if (typeof shape === 'string') return 0;
  return shape.reduce((sides, { joins }) => (joins ? sides | (1 << DIRECTIONS.indexOf(joins)) : sides), 0);
}

/** The face of a box towards a direction, wound counter-clockwise from outside. */
export function faceOfBox({ min, max }: Bounds, direction: number): Omit<Face, 'rules'> {
  const axis = direction >> 1;
  const positive = direction % 2 === 0;
  const edge = (turn: number): Vec3 => vec3((other) => (other === (axis + turn) % 3 ? max[other] - min[other] : 0));
  return {
    origin: vec3((other) => (other === axis && positive ? max[other] : min[other])),
    edgeU: edge(positive ? 1 : 2),
    edgeV: edge(positive ? 2 : 1),
  };
}

function boxFace(box: Boxes[number], direction: number, meetsItself: boolean): Face {
  const onCellWall = direction % 2 === 0 ? box.max[direction >> 1] === 1 : box.min[direction >> 1] === 0;
  const joins = box.joins ? DIRECTIONS.indexOf(box.joins) + 1 : 0;
  const rules = FaceRules.pack({ onCellWall: Number(onCellWall), meetsItself: Number(meetsItself), plant: 0, joins });
  return { ...faceOfBox(box, direction), rules };
}

function isAlwaysWith(other: Boxes[number], box: Boxes[number]): boolean {
  return other.joins === undefined || other.joins === box.joins;
}

/** Whether the same block, one cell further in `direction`, is sure to cover this face of the box. */
function isMetByItself(shape: Boxes, box: Boxes[number], direction: number): boolean {
  const joinsBack = box.joins === DIRECTIONS[direction] ? DIRECTIONS[direction ^ 1] : undefined;
  return shape.some((other) => [undefined, joinsBack].includes(other.joins) && hides(other, box, direction, 1));
}

/** Whether `cover`, moved `cells` in `direction`, fills the space just in front of that face of `box`. */
function hides(cover: Bounds, box: Bounds, direction: number, cells: number): boolean {
  return [0, 1, 2].every((axis) => {
    if (axis !== direction >> 1) return cover.min[axis] <= box.min[axis] && cover.max[axis] >= box.max[axis];
    return direction % 2 === 0
      ? cover.min[axis] + cells <= box.max[axis] && cover.max[axis] + cells > box.max[axis]
      : cover.max[axis] - cells >= box.min[axis] && cover.min[axis] - cells < box.min[axis];
  });
}
