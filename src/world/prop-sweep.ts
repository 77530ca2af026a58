// Moves a box against props. Each cell of a prop is an oriented box, so the test is that of the separating axes.

import { bitRange, lowestBit } from '../base/bits.js';
import { rotate } from '../voxels/rotation.js';
import {
  type Bounds,
  boundsOfPoints,
  CHUNK_SIZE,
  chunkBounds,
  chunksOf,
  cornersOf,
  cross,
  dot,
  forEachIn,
  intersect,
  rowIndex,
  sizeOf,
  translate,
  unite,
  type Vec3,
  vec3,
  volumeOf,
} from '../voxels/space.js';
import type { Voxel } from '../voxels/voxel.js';
import type { Blocks } from './block-types/blocks.js';
import { pointInModel, type Prop, type PropTransform, transformOf } from './prop.js';
import type { VoxelFilter } from './raycast.js';
import { SLACK, Slabs, type SweepHit } from './sweep.js';
import { boxesAt, lookupOfModel, type VoxelLookup } from './voxel-lookup.js';

const UNITS = [0, 1, 2].map((unit) => vec3((axis) => Number(axis === unit)));
/** A long motion is searched in stretches of about the box's own size, up to this many. */
const MAX_STRETCHES = 256;

/** One axis, with the box and a cell of the prop projected onto it. */
interface Axis {
  direction: Vec3;
  /** The offset of the model's origin from the box's centre, and half the box's extent. */
  origin: number;
  radius: number;
  /** The extent of each edge of a cell. */
  edges: Vec3;
}

/** A prop where it stands now, to test boxes against. */
export class Obstacle {
  private readonly transform: PropTransform;
  private readonly lookup: VoxelLookup;

  constructor(
    readonly prop: Prop,
    blocks: Blocks,
    private readonly filter: VoxelFilter,
  ) {
    this.transform = transformOf(prop);
    this.lookup = lookupOfModel(prop.model, blocks);
  }

  /** Like a block, a cell that the box overlaps already does not stop it. */
  sweep(box: Bounds, motion: Vec3): SweepHit | null {
    if (!this.mayReach(unite(box, translate(box, motion)))) return null;
    const axes = this.axesFor(box);
    const velocities = axes.map(({ direction }) => dot(direction, motion));
    const reach = Math.max(...sizeOf(box), ...this.transform.scale);
    const stretchCount = Math.min(MAX_STRETCHES, Math.ceil(Math.hypot(...motion) / reach));
    let first: SweepHit | null = null;
    for (let stretch = 0; stretch < stretchCount; stretch++) {
      const [from, to] = [stretch, stretch + 1].map((end) =>
        translate(
          box,
          motion.map((part) => (part * end) / stretchCount),
        ),
      );
      this.forEachPart(unite(from, to), (part, cell, voxel) => {
        const slabs = new Slabs();
        const mayMeet = axes.every((axis, at) => slabs.add(at, ...gapsAlong(axis, part), velocities[at]));
        const { fraction, entered } = slabs;
        if (!mayMeet || fraction === undefined || (first && first.fraction <= fraction)) return;
        const normal = vec3((axis) => axes[entered].direction[axis] * -Math.sign(velocities[entered]) + 0);
        first = { fraction, normal, cell, voxel, prop: this.prop };
      });
      if (first && (first as SweepHit).fraction * stretchCount <= stretch + 1) break;
    }
    return first;
  }

  overlaps(box: Bounds): boolean {
    if (!this.mayReach(box)) return false;
    const axes = this.axesFor(box);
    let isOverlapping = false;
    this.forEachPart(
      box,
      (part) => (isOverlapping ||= axes.every((axis) => Math.max(...gapsAlong(axis, part)) <= -SLACK)),
    );
    return isOverlapping;
  }

  /** Whether the sphere that the prop can turn in touches a box. It is false for a prop whose elements are NaN. */
  mayReach({ min, max }: Bounds): boolean {
    const { origin, scale } = this.transform;
    const { size } = this.prop.model;
    const gap = Math.hypot(...vec3((axis) => Math.max(0, min[axis] - origin[axis], origin[axis] - max[axis])));
    return gap <= Math.hypot(...vec3((axis) => size[axis] * scale[axis])) + SLACK;
  }

  /** The faces' normals of both boxes, and the cross products of their edges. */
  private axesFor(box: Bounds): Axis[] {
    const { origin, rotation, scale } = this.transform;
    const turned = UNITS.map((unit) => rotate(rotation, unit));
    const offset = vec3((axis) => origin[axis] - (box.min[axis] + box.max[axis]) / 2);
    const crossed = UNITS.flatMap((unit) => turned.map((edge) => cross(unit, edge)));
    return [...UNITS, ...turned, ...crossed].flatMap((vector) => {
      const length = Math.hypot(...vector);
      if (length < 1e-6) return [];
      const direction = vec3((axis) => vector[axis] / length);
      const radius =
        dot(
          vec3((axis) => Math.abs(direction[axis])),
          sizeOf(box),
        ) / 2;
      return {
        direction,
        origin: dot(direction, offset),
        radius,
        edges: vec3((axis) => dot(direction, turned[axis]) * scale[axis]),
      };
    });
  }

  /** Visits the boxes of the voxels that may touch a box of the world. They are in the model's cells. */
  private forEachPart(box: Bounds, visit: (part: Bounds, cell: Vec3, voxel: Voxel) => void): void {
    const { lookup, prop, transform } = this;
    const { min, max } = boundsOfPoints(cornersOf(box).map((corner) => pointInModel(transform, corner)));
    const near = {
      min: vec3((axis) => Math.floor(min[axis] - SLACK)),
      max: vec3((axis) => Math.floor(max[axis] + SLACK) + 1),
    };
    const cells = intersect(near, { min: [0, 0, 0], max: [...prop.model.size] });
    if (volumeOf(cells) === 0) return;
    forEachIn(chunksOf(cells), (chunkX, chunkY, chunkZ) => {
      const chunk = lookup.layers.edits.get(chunkX, chunkY, chunkZ);
      const [part, left] = [intersect(cells, chunkBounds(chunkX, chunkY, chunkZ)), chunkX * CHUNK_SIZE];
      const wanted = bitRange(part.min[0] - left, part.max[0] - left);
      for (let y = part.min[1]; chunk && y < part.max[1]; y++) {
        for (let z = part.min[2]; z < part.max[2]; z++) {
          chunk.forEachValue(rowIndex(y, z), wanted, (voxel, same) => {
            for (let rest = this.filter(voxel) ? same : 0; rest !== 0; rest &= rest - 1) {
              const cell: Vec3 = [left + lowestBit(rest), y, z];
              for (const own of boxesAt(lookup, ...cell, voxel)) visit(translate(own, cell), cell, voxel);
            }
          });
        }
      }
    });
  }
}

/** The gaps from the box to a part of the prop, along an axis and against it. */
function gapsAlong({ origin, radius, edges }: Axis, { min, max }: Bounds): [ahead: number, behind: number] {
  let [low, high] = [origin, origin];
  for (let axis = 0; axis < 3; axis++) {
    low += edges[axis] * (edges[axis] > 0 ? min[axis] : max[axis]);
    high += edges[axis] * (edges[axis] > 0 ? max[axis] : min[axis]);
  }
  return [low - radius, -radius - high];
}

/** The first hit on any obstacle, or `rival` if none comes before that. */
export function sweepObstacles(
  obstacles: readonly Obstacle[],
  box: Bounds,
  motion: Vec3,
  rival: SweepHit | null,
): SweepHit | null {
  return obstacles.reduce((first, obstacle) => {
    const hit = obstacle.sweep(box, motion);
    return hit && hit.fraction < (first?.fraction ?? Infinity) ? hit : first;
  }, rival);
}

/** The props that the option `props` chooses. */
export function obstaclesOf(
  { props, blocks }: { props: ReadonlySet<Prop>; blocks: Blocks },
  choice: boolean | ((prop: Prop) => boolean),
  filter: VoxelFilter = (voxel) => blocks.isSolid(voxel),
): Obstacle[] {
  const chosen = typeof choice === 'function' ? [...props].filter((prop) => choice(prop)) : choice ? [...props] : [];
  return chosen.map((prop) => new Obstacle(prop, blocks, filter));
}
