import { mat4d } from 'wgpu-matrix';
import type { Size } from '../../gpu/draw-stage.js';
import type { ValuesOf } from '../../gpu/struct.js';
import { vec3 } from '../../world/space.js';
import type { Camera } from '../camera.js';
import { View } from './layouts.js';

export type ViewValues = Omit<ValuesOf<typeof View>, 'liquid' | 'chunkCount' | 'anisotropy' | 'directoryMask'>;

/** A camera as the shaders see it. Its position is split into a whole cell and a fraction, and the matrices omit it. */
export function describeView(camera: Camera, { width, height }: Size, maxDistance: number): ViewValues {
  const { position } = camera;
  const { clipFromView, viewFromRelative, callerDepth } = camera.matrices(width / height);
  const clipFromRelative = mat4d.multiply(clipFromView, viewFromRelative);
  const clipFromPixel = [2 / width, 0, 0, 0, 0, -2 / height, 0, 0, 0, 0, 1, 0, -1, 1, 0, 1];
  const row = (index: number): number[] => [0, 1, 2, 3].map((column) => clipFromRelative[column * 4 + index]);
  const side = (index: number, sign: number): number[] => row(3).map((w, column) => w + sign * row(index)[column]);
  const relativeFromPixel = mat4d.multiply(mat4d.inverse(clipFromRelative), clipFromPixel);
  // Depth 0 is infinitely far, where a point is a direction.
  const rayPart = (column: number): Float64Array => relativeFromPixel.slice(column * 4, column * 4 + 3);
  return {
    clipFromRelative,
    rayPerX: rayPart(0),
    rayPerY: rayPart(1),
    ray: rayPart(3),
    planes: [...side(0, 1), ...side(0, -1), ...side(1, 1), ...side(1, -1)],
    cell: vec3((axis) => Math.floor(position[axis])),
    fraction: vec3((axis) => position[axis] - Math.floor(position[axis])),
    pixelAngle: 2 / (clipFromView[5] * height),
    maxDistance,
    callerDepth,
    size: [width, height],
  };
}
