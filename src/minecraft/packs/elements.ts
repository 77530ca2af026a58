// Turns a model's elements into the parts of a block's definition.

import { directionOf, DIRECTIONS, NORMALS, type Side, type Vec3, vec3 } from '../../voxels/space.js';
import { MAX_LIGHT } from '../../voxels/voxel.js';
import type { ModelFace, ModelPart, PartRotation, Tint } from '../../world/block-types/definition.js';
import { cubeRectangle, cubeUv, faceOfBox, pointOn } from '../../world/block-types/faces.js';
import { placementOf } from '../../world/block-types/orientation.js';
import { inCells, SIDE_OF } from '../looks/parts.js';
import { withOrderedCorners } from './inverted-elements.js';
import type { Element, PackModel, TurnedModel } from './models.js';

/** The faces' textures are the pack's names for them, or '' where the model leaves one open. */
export function partsOf({ elements = [], textureOf }: PackModel, placement: TurnedModel, tint: Tint): ModelPart[] {
  // The game turns clockwise, and we turn counter-clockwise.
  const turn: PartRotation = { x: -placement.x, y: -placement.y, z: -placement.z };
  const isTurned = [placement.x, placement.y, placement.z].some((degrees) => degrees % 360 !== 0);
  const place = placementOf({ min: [0, 0, 0], max: [1, 1, 1], rotation: turn });
  const turnSide = (side: Side): Side => {
    const tip = place(vec3((axis) => 0.5 + NORMALS[DIRECTIONS.indexOf(side)][axis]));
    return DIRECTIONS[directionOf(vec3((axis) => tip[axis] - 0.5))];
  };

  return elements.flatMap(withOrderedCorners).map((element) => {
    const [from, to] = [element.from, element.to].map((corner) =>
      inCells(corner).map((value) => Math.min(2, Math.max(-1, value))),
    );
    const box = { min: from, max: to };
    const faces = Object.entries(element.faces).map(([name, face]): [Side, ModelFace] => {
      const side = SIDE_OF[name];
      const cull = Object.hasOwn(SIDE_OF, face.cullface ?? '') ? turnSide(SIDE_OF[face.cullface!]) : null;
      const mapping = {
        uv: face.uv?.map((value) => value / 16),
        rotation: (Math.round((face.rotation ?? 0) / 90) & 3) * 90,
      };
      const locked = placement.uvlock && isTurned && lockedMapping(box, mapping, side, turnSide(side), place);
      return [
        side,
        {
          ...(locked || mapping),
          texture: textureOf(face.texture) ?? '',
          tint: (face.tintindex ?? -1) >= 0 ? tint : null,
          cull,
        },
      ];
    });
    const glow = Math.min(MAX_LIGHT, Math.round(element.light_emission ?? 0));
    const rotation = [...(element.rotation ? [rotationOf(element.rotation)] : []), ...(isTurned ? [turn] : [])];
    return {
      ...box,
      faces: Object.fromEntries(faces),
      shaded: element.shade ?? true,
      ...(glow > 0 && { glow }),
      ...(rotation.length > 0 && { rotation }),
    };
  });
}

function rotationOf({
  origin = [8, 8, 8],
  axis,
  angle,
  x,
  y,
  z,
  rescale,
}: NonNullable<Element['rotation']>): PartRotation {
  return { x, y, z, ...(axis && { [axis]: angle }), origin: inCells(origin), rescale };
}

/**
 * With `uvlock`, the texture stays as it lies on a cube in the world while the model turns. So the face's rectangle in
 * the texture is moved as the cube's side moves, and then turned back by as many quarters as that side has turned.
 */
function lockedMapping(
  box: ModelPart,
  { uv, rotation }: { uv: number[] | undefined; rotation: number },
  side: Side,
  turnedSide: Side,
  place: (point: Vec3) => Vec3,
) {
  const [before, after] = [DIRECTIONS.indexOf(side), DIRECTIONS.indexOf(turnedSide)];
  const wall = faceOfBox({ min: [0, 0, 0], max: [1, 1, 1] }, before);
  const topLeft = [pointOn(wall, 0, 0), pointOn(wall, 1, 0), pointOn(wall, 0, 1), pointOn(wall, 1, 1)].find((corner) =>
    cubeUv(corner, before).every((value) => value === 0),
  )!;
  // Clockwise quarter turns take the top left corner to the top right, the bottom right and the bottom left.
  const quarters = ['0,0', '1,0', '1,1', '0,1'].indexOf(cubeUv(place(topLeft), after).join());
  let [left, top, right, bottom] = uv ?? cubeRectangle(faceOfBox(box, before), before);
  for (let turned = 0; turned < quarters; turned++) [left, top, right, bottom] = [1 - bottom, left, 1 - top, right];
  return { uv: [left, top, right, bottom], rotation: (rotation + (4 - quarters) * 90) % 360 };
}
