import { show, VoxelightError } from '../base/errors.js';
import {
  type Bounds,
  type Box,
  checkVector,
  forEachIn,
  translate,
  type Vec3,
  vec3,
  volumeOf,
} from '../voxels/space.js';
import { AIR, type Voxel } from '../voxels/voxel.js';
import type { Prop } from './prop.js';
import type { VoxelFilter } from './raycast.js';
import { boxesAt, type VoxelLookup } from './voxel-lookup.js';

export interface SweepHit {
  /** The fraction of the motion, from 0 to 1, that the box can make before it touches. */
  fraction: number;
  /** The normal of the face that the box meets. */
  normal: Vec3;
  /** For a prop, the cell of its model. */
  cell: Vec3;
  voxel: Voxel;
  prop?: Prop;
}

export interface SweepOptions {
  /** The voxels that stop the box. Default: the solid ones. */
  filter?: VoxelFilter;
  /** Whether props stop it too, or which do. Default: false. */
  props?: boolean | ((prop: Prop) => boolean);
}

/** Boxes that overlap by less than this, as rounding may leave them, count as touching. */
export const SLACK = 1e-6;
/** A long motion is searched this many cells at a time, so that the search follows it and can stop early. */
const STRETCH = 4;
const MAX_CELLS = 2 ** 26;

/** A box whose corners need not be whole numbers. */
export function checkSweptBox(given: Box): Bounds {
  const box = { min: checkVector("A box's min", given?.min), max: checkVector("A box's max", given?.max) };
  if (box.min.every((value, axis) => value <= box.max[axis])) return box;
  throw new VoxelightError('invalid-coordinate', `A box's min ${show(box.min)} lies beyond its max ${show(box.max)}.`);
}

/** A block that the box already overlaps does not stop it, so a body that is stuck can always move out. */
export function sweepBox(source: VoxelLookup, box: Bounds, motion: Vec3, filter: VoxelFilter): SweepHit | null {
  const stretchCount = Math.ceil(Math.max(...motion.map(Math.abs)) / STRETCH);
  const cellsOf = (stretch: number): Bounds => {
    const ends = (axis: number): number[] => [stretch, stretch + 1].map((end) => (motion[axis] * end) / stretchCount);
    return {
      min: vec3((axis) => Math.floor(box.min[axis] + Math.min(...ends(axis)) - SLACK)),
      max: vec3((axis) => Math.floor(box.max[axis] + Math.max(...ends(axis)) + SLACK) + 1),
    };
  };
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
  const slabs = new Slabs();
  for (let axis = 0; axis < 3; axis++)
    if (!slabs.add(axis, obstacle.min[axis] - box.max[axis], box.min[axis] - obstacle.max[axis], motion[axis]))
      return undefined;
  const { fraction, entered } = slabs;
  if (fraction === undefined) return undefined;
  return { fraction, normal: vec3((axis) => (axis === entered ? -Math.sign(motion[axis]) : 0)) };
}

/** The part of a motion during which two convex shapes overlap along every one of some axes. */
export class Slabs {
  /** The axis along which the shapes come to overlap last. */
  entered = -1;
  private enter = -Infinity;
  private exit = Infinity;
  private touch = 0;

  /** The fraction of the motion at which they touch. Undefined if they never do, or overlap from the start. */
  get fraction(): number | undefined {
    return this.enter < 0 || this.enter >= this.exit || this.touch >= 1 ? undefined : Math.max(0, this.touch);
  }

  /**
   * `ahead` and `behind` are the gaps to the obstacle in the axis's direction and against it, of which at most one is
   * positive. Returns false once the shapes cannot meet.
   */
  add(axis: number, ahead: number, behind: number, velocity: number): boolean {
    if (velocity === 0) return Math.max(ahead, behind) <= -SLACK;
    const speed = Math.abs(velocity);
    const [gap, pastGap] = velocity > 0 ? [ahead, behind] : [behind, ahead];
    if ((gap + SLACK) / speed > this.enter)
      [this.enter, this.touch, this.entered] = [(gap + SLACK) / speed, gap / speed, axis];
    this.exit = Math.min(this.exit, (-pastGap - SLACK) / speed);
    return this.enter < this.exit;
  }
}
