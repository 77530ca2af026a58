import { show, VoxelightError } from '../base/errors.js';
import {
  type Bounds,
  type Box,
  checkVector,
  forEachIn,
  translate,
  type Vec3,
  type Vector,
  vec3,
  volumeOf,
} from '../voxels/space.js';
import { AIR, type Voxel } from '../voxels/voxel.js';
import type { VoxelFilter } from './raycast.js';
import { boxesAt, type VoxelLookup } from './voxel-lookup.js';

export interface SweepHit {
  /** The fraction of the motion, from 0 to 1, that the box can make before it touches. */
  fraction: number;
  /** The normal of the face that the box meets. */
  normal: Vec3;
  cell: Vec3;
  voxel: Voxel;
}

/** Boxes that overlap by less than this, as rounding may leave them, count as touching. */
const SLACK = 1e-6;
/** A long motion is searched this many cells at a time, so that the search follows it and can stop early. */
const STRETCH = 4;
const MAX_CELLS = 2 ** 26;

/** A block that the box already overlaps does not stop it, so a body that is stuck can always move out. */
export function sweepBox(source: VoxelLookup, given: Box, givenMotion: Vector, filter: VoxelFilter): SweepHit | null {
  const box = { min: checkVector("A box's min", given?.min), max: checkVector("A box's max", given?.max) };
  const motion = checkVector('The motion', givenMotion);
  const stretchCount = Math.ceil(Math.max(...motion.map(Math.abs)) / STRETCH);
  const cellsOf = (stretch: number): Bounds => {
    const ends = (axis: number): number[] => [stretch, stretch + 1].map((end) => (motion[axis] * end) / stretchCount);
    return {
      min: vec3((axis) => Math.floor(box.min[axis] + Math.min(...ends(axis)) - SLACK)),
      max: vec3((axis) => Math.floor(box.max[axis] + Math.max(...ends(axis)) + SLACK) + 1),
    };
  };
  if (box.min.some((value, axis) => value > box.max[axis])) {
    throw new VoxelightError(
      'invalid-coordinate',
      `A box's min ${show(box.min)} lies beyond its max ${show(box.max)}.`,
    );
  }
  if (volumeOf(cellsOf(0)) * stretchCount > MAX_CELLS) {
    throw new VoxelightError('limit-exceeded', `The sweep covers more than ${MAX_CELLS} cells. Move less at a time.`);
  }

  let first: SweepHit | null = null;
  for (let stretch = 0; stretch < stretchCount; stretch++) {
    forEachIn(cellsOf(stretch), (x, y, z) => {
      const voxel = source.voxelAt(x, y, z);
      if (voxel === AIR || !filter(voxel)) return;
      for (const part of boxesAt(source, x, y, z, voxel)) {
        const contact = meet(box, motion, translate(part, [x, y, z]));
        if (contact && !(first && first.fraction <= contact.fraction))
          first = { ...contact, cell: [x + 0, y + 0, z + 0], voxel };
      }
    });
    if (first && (first as SweepHit).fraction * stretchCount <= stretch + 1) break;
  }
  return first;
}

/** The slab test for a moving box against a still one. */
function meet(box: Bounds, motion: Vec3, obstacle: Bounds): Pick<SweepHit, 'fraction' | 'normal'> | undefined {
  let [enter, exit, touch, entered] = [-Infinity, Infinity, 0, -1];
  for (let axis = 0; axis < 3; axis++) {
    const [ahead, behind] = [obstacle.min[axis] - box.max[axis], box.min[axis] - obstacle.max[axis]];
    const speed = Math.abs(motion[axis]);
    const [gap, pastGap] = motion[axis] >= 0 ? [ahead, behind] : [behind, ahead];
    if (speed === 0) {
      if (Math.max(ahead, behind) > -SLACK) return undefined;
      continue;
    }
    if ((gap + SLACK) / speed > enter) [enter, touch, entered] = [(gap + SLACK) / speed, gap / speed, axis];
    exit = Math.min(exit, (-pastGap - SLACK) / speed);
  }
  if (enter < 0 || enter >= exit || touch >= 1) return undefined;
  return { fraction: Math.max(0, touch), normal: vec3((axis) => (axis === entered ? -Math.sign(motion[axis]) : 0)) };
}
