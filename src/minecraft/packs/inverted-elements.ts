// An element's `from` may exceed its `to`. The game builds each face from the two corners as they are, so such an element
// is mirrored, and its faces may look inwards. Packs draw outlines that way.

import { DIRECTIONS, type Vec3, vec3 } from '../../voxels/space.js';
import { cubeRectangle, FACE_AXES, faceOfBox } from '../../world/block-types/faces.js';
import { inCells, SIDE_OF } from '../looks/parts.js';
import type { Element } from './models.js';

type Face = NonNullable<Element['faces']['up']>;

/** Elements whose `from` is their low corner, and which look the same. An inverted one becomes a sheet for each face. */
export function withOrderedCorners(element: Element): Element[] {
  const { from, to } = element;
  const isInverted = from.map((value, axis) => value > to[axis]);
  if (!isInverted.includes(true)) return [element];
  const [min, max] = [Math.min, Math.max].map((pick) => vec3((axis) => pick(from[axis], to[axis])));

  return Object.entries(element.faces).map(([name, face]) => {
    const direction = DIRECTIONS.indexOf(SIDE_OF[name]);
    const axis = direction >> 1;
    const [mirrorsU, mirrorsV] = FACE_AXES[axis].map((along) => isInverted[along]);
    // One mirroring reverses the winding. Seen from its other side, a wall is mirrored along u, and a floor along v.
    const isTurnedOver = mirrorsU !== mirrorsV;
    const isWall = axis !== 1;
    const place = cubeRectangle(faceOfBox({ min: inCells(min), max: inCells(max) }, direction), direction);
    const uv =
      face.uv ??
      mirrored(
        place.map((value) => value * 16),
        mirrorsU,
        mirrorsV,
      );
    const flips = [mirrorsU !== (isTurnedOver && isWall), mirrorsV !== (isTurnedOver && !isWall)];
    const [flipsU, flipsV] = (face.rotation ?? 0) % 180 === 0 ? flips : flips.toReversed();
    const plane = (direction % 2 === 0 ? to : from)[axis];
    const side = DIRECTIONS[direction ^ Number(isTurnedOver)];
    return {
      ...element,
      from: min.with(axis, plane) as Vec3,
      to: max.with(axis, plane) as Vec3,
      faces: {
        [Object.keys(SIDE_OF).find((other) => SIDE_OF[other] === side)!]: { ...face, uv: mirrored(uv, flipsU, flipsV) },
      },
    };
  });
}

function mirrored([left, top, right, bottom]: number[], alongU: boolean, alongV: boolean): NonNullable<Face['uv']> {
  return [alongU ? right : left, alongV ? bottom : top, alongU ? left : right, alongV ? top : bottom];
}
