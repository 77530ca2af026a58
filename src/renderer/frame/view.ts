import { mat4d } from 'wgpu-matrix';
import type { Size } from '../../gpu/draw-stage.js';
import type { ValuesOf } from '../../gpu/struct.js';
import { CHUNK_SIZE, type ChunkPlace, type Vec3, vec3 } from '../../voxels/space.js';
import { View } from './layouts.js';

export type ViewValues = Omit<
  ValuesOf<typeof View>,
  | 'liquid'
  | 'chunkCount'
  | 'anisotropy'
  | 'directoryMask'
  | 'noiseShift'
  | 'skyDepth'
  | 'hasHiZ'
  | 'hasRasterPixels'
  | 'displacement'
  | 'displacedReach'
>;

/** The position, orientation and projection of the camera, or of a light. */
export interface Pose {
  position: Readonly<Vec3>;
  viewFromRelative: number[];
  /** Perspective or orthographic, with reversed depth. */
  clipFromView: number[];
  /** The scale and the offset from our depth to that of the caller's projection. */
  callerDepth?: number[];
}

/**
 * A pose as the shaders see it. Its position is split into a whole cell and a fraction, and the matrices omit it.
 * `jitter` moves the picture by a fraction of a pixel.
 */
export function describeView(pose: Pose, { width, height }: Size, maxDistance: number, jitter = [0, 0]): ViewValues {
  const { position, viewFromRelative, clipFromView, callerDepth = [1, 0] } = pose;
  const shift = mat4d.translation([(2 * jitter[0]) / width, (-2 * jitter[1]) / height, 0]);
  const clipFromRelative = mat4d.multiply(shift, mat4d.multiply(clipFromView, viewFromRelative));
  const clipFromPixel = [2 / width, 0, 0, 0, 0, -2 / height, 0, 0, 0, 0, 1, 0, -1, 1, 0, 1];
  const row = (index: number): number[] => [0, 1, 2, 3].map((column) => clipFromRelative[column * 4 + index]);
  const side = (index: number, sign: number): number[] => row(3).map((w, column) => w + sign * row(index)[column]);
  const relativeFromPixel = mat4d.multiply(mat4d.inverse(clipFromRelative), clipFromPixel);
  const [perX, perY, perDepth, corner] = [0, 1, 2, 3].map((column) =>
    vec3((axis) => relativeFromPixel[column * 4 + axis]),
  );

  // In perspective, depth 0 is infinitely far, where a point is a direction.
  const isOrthographic = clipFromView[11] === 0;
  const [zero, forward] = [vec3(() => 0), vec3((axis) => -viewFromRelative[axis * 4 + 2])];
  const origin = vec3((axis) => corner[axis] + perDepth[axis] * clipFromView[14]);
  const pixelSize = 2 / (clipFromView[5] * height);
  return {
    clipFromRelative,
    ...(isOrthographic
      ? { origin, originPerX: perX, originPerY: perY, ray: forward, rayPerX: zero, rayPerY: zero }
      : { origin: zero, originPerX: zero, originPerY: zero, ray: corner, rayPerX: perX, rayPerY: perY }),
    pixelWidth: isOrthographic ? pixelSize : 0,
    pixelAngle: isOrthographic ? 0 : pixelSize,
    depthAlongRay: [clipFromView[14], clipFromView[15], -clipFromView[10], -clipFromView[11]],
    planes: [...side(0, 1), ...side(0, -1), ...side(1, 1), ...side(1, -1)],
    cell: vec3((axis) => Math.floor(position[axis])),
    fraction: vec3((axis) => position[axis] - Math.floor(position[axis])),
    maxDistance,
    callerDepth,
    size: [width, height],
  };
}

/** The depth of the far edge of the view. It is taken in the picture's corners, where that edge is nearest. */
export function depthOfViewEdge(view: ViewValues): number {
  const { ray, rayPerX, rayPerY, size, maxDistance } = view;
  const lengths = [0, 1, 2, 3].map((corner) =>
    Math.hypot(
      ...vec3((axis) => ray[axis] + rayPerX[axis] * size[0] * (corner & 1) + rayPerY[axis] * size[1] * (corner >> 1)),
    ),
  );
  return depthAhead(view, (0.99 * maxDistance) / Math.max(...lengths));
}

export function depthAhead({ depthAlongRay: terms }: ViewValues, blocks: number): number {
  return Math.min(1, Math.max(0, (terms[0] + blocks * terms[2]) / (terms[1] + blocks * terms[3])));
}

/** A part of a model may lie this many cells outside its chunk. */
const OVERHANG = 2;

/** Whether any of some chunks may be in the frustum. */
export function seesAny({ planes, cell }: ViewValues, chunks: Iterable<ChunkPlace>): boolean {
  for (const { lod, x, y, z } of chunks) {
    const side = CHUNK_SIZE * 2 ** lod;
    // One more block covers the camera's place within its cell.
    const half = side / 2 + OVERHANG * 2 ** lod + 1;
    const center = [(x + 0.5) * side - cell[0], (y + 0.5) * side - cell[1], (z + 0.5) * side - cell[2]];
    const isInside = (first: number): boolean =>
      center.reduce(
        (sum, at, axis) => sum + planes[first + axis] * at + Math.abs(planes[first + axis]) * half,
        planes[first + 3],
      ) >= 0;
    if ([0, 4, 8, 12].every(isInside)) return true;
  }
  return false;
}
