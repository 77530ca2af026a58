// Most models in a pack inherit a plain shape from the game's jar. Without the jar, these stand in for the commonest.

import type { Element, ModelFile } from './models.js';

type Point = Element['from'];

/**
 * A box with a texture variable for each of its faces that is listed, in the order up, down, north, east, south, west.
 */
function box(from: Point, to: Point, variables: string, extra: Partial<Element> = {}, tintindex?: number): Element {
  const sides = ['up', 'down', 'north', 'east', 'south', 'west'];
  const isOnWall = [to[1] === 16, from[1] === 0, from[2] === 0, to[0] === 16, to[2] === 16, from[0] === 0];
  const faces = variables.split(' ').flatMap((variable, index) => {
    const face = { texture: `#${variable}`, cullface: isOnWall[index] ? sides[index] : undefined, tintindex };
    return variable === '-' ? [] : [[sides[index], face]];
  });
  return { from, to, faces: Object.fromEntries(faces), ...extra };
}

const cube = (variables: string, tintindex?: number): Element[] => [
  box([0, 0, 0], [16, 16, 16], variables, {}, tintindex),
];
const layered = (...corners: [Point, Point][]): Element[] =>
  corners.map(([from, to]) => box(from, to, 'top bottom side side side side'));

/** Upright sheets at some distances across the cell, both ways. */
function sheets(variable: string, places: number[], rotation?: Element['rotation'], tintindex?: number): Element[] {
  return places.flatMap((at) => [
    box([0, 0, at], [16, 16, at], `- - ${variable} - ${variable} -`, { shade: false, rotation }, tintindex),
    box([at, 0, 0], [at, 16, 16], `- - - ${variable} - ${variable}`, { shade: false, rotation }, tintindex),
  ]);
}

const DIAGONAL = { axis: 'y', angle: 45, rescale: true } as const;
const LOWER_HALF: [Point, Point] = [
  [0, 0, 0],
  [16, 8, 16],
];
const EAST_STEP: [Point, Point] = [
  [8, 8, 0],
  [16, 16, 16],
];

const ELEMENTS: Record<string, () => Element[]> = {
  air: () => [],
  cube: () => cube('up down north east south west'),
  cube_all: () => cube('all all all all all all'),
  cube_mirrored_all: () => cube('all all all all all all'),
  leaves: () => cube('all all all all all all', 0),
  cube_column: () => cube('end end side side side side'),
  cube_column_horizontal: () => cube('end end side side side side'),
  cube_top: () => cube('top side side side side side'),
  cube_bottom_top: () => cube('top bottom side side side side'),
  orientable: () => cube('top top front side side side'),
  orientable_with_bottom: () => cube('top bottom front side side side'),
  slab: () => layered(LOWER_HALF),
  slab_top: () =>
    layered([
      [0, 8, 0],
      [16, 16, 16],
    ]),
  stairs: () => layered(LOWER_HALF, EAST_STEP),
  inner_stairs: () =>
    layered(LOWER_HALF, EAST_STEP, [
      [0, 8, 8],
      [8, 16, 16],
    ]),
  outer_stairs: () =>
    layered(LOWER_HALF, [
      [8, 8, 8],
      [16, 16, 16],
    ]),
  carpet: () => [box([0, 0, 0], [16, 1, 16], 'wool wool wool wool wool wool')],
  cross: () => sheets('cross', [8], DIAGONAL),
  tinted_cross: () => sheets('cross', [8], DIAGONAL, 0),
  crop: () => sheets('crop', [4, 12]),
};

export function standInParent(name: string): ModelFile | undefined {
  const short = /^(?:minecraft:)?block\/(\w+)$/.exec(name)?.[1] ?? '';
  return Object.hasOwn(ELEMENTS, short) ? { elements: ELEMENTS[short]() } : undefined;
}
