// Areas that a map leaves out, at every height.

import * as v from 'valibot';
import { isInPolygon } from '../../base/polygon.js';

const MAX_AREAS = 4096;
const number = v.pipe(v.number(), v.finite());
const Area = v.union(
  [
    v.strictObject({ box: v.strictTuple([number, number, number, number]) }),
    v.strictObject({ circle: v.strictTuple([number, number, v.pipe(number, v.minValue(0))]) }),
    v.strictObject({
      polygon: v.pipe(v.array(v.strictTuple([number, number])), v.minLength(3), v.maxLength(MAX_AREAS)),
    }),
  ],
  'an area is { "box": [x, z, x, z] }, { "circle": [x, z, radius] } or { "polygon": [[x, z], …] }',
);
export const Mask = v.pipe(
  v.array(Area, 'a mask is a list of areas'),
  v.maxLength(MAX_AREAS, `a mask has at most ${MAX_AREAS} areas`),
);
export type Mask = v.InferOutput<typeof Mask>;
type Area = Mask[number];

/** The areas that may reach into a square. */
export function maskNear(mask: Mask, left: number, back: number, side: number): Mask {
  return mask.filter((area) => {
    const corners = cornersOf(area);
    const reaches = (from: number, axis: number): boolean =>
      corners.some((corner) => corner[axis] >= from) && corners.some((corner) => corner[axis] <= from + side);
    return reaches(left, 0) && reaches(back, 1);
  });
}

export function isMasked(mask: Mask, x: number, z: number): boolean {
  return mask.some((area) =>
    'circle' in area
      ? Math.hypot(x - area.circle[0], z - area.circle[1]) <= area.circle[2]
      : isInPolygon(cornersOf(area), x, z),
  );
}

/** A circle gives the square around it. */
function cornersOf(area: Area): number[][] {
  if ('polygon' in area) return area.polygon;
  const [left, back, right, front] =
    'box' in area
      ? area.box
      : [-1, 1].flatMap((sign) => [0, 1].map((axis) => area.circle[axis] + sign * area.circle[2]));
  return [[left, back], [right, back], [right, front], [left, front]]; // prettier-ignore
}
