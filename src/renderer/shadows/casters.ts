import { sideOf } from '../../lod/node.js';
import type { Model } from '../../world/model.js';
import { placePoint, type Prop, transformOf } from '../../world/prop.js';
import { type Bounds, boundsOfPoints, type ChunkPlace, cornersOf, grow, unite, vec3 } from '../../world/space.js';
import type { CasterChange } from './shadow-map.js';

interface SeenProp {
  box: Bounds;
  model: Model;
  /** Its model's version and its transform. */
  state: string;
}

/** A model's parts may reach this far out of their cell. */
const OVERHANG = 2;

function boxOf({ lod, x, y, z }: ChunkPlace): Bounds {
  const min = vec3((axis) => [x, y, z][axis] * sideOf(lod));
  return { min, max: vec3((axis) => min[axis] + sideOf(lod)) };
}

/** Keeps track of what casts shadows, for as long as they are on. */
export class Casters {
  private props = new Map<Prop, SeenProp>();
  private chunkBounds: Bounds | undefined;
  private propBounds: Bounds | undefined;
  private isTracking = false;

  get bounds(): Bounds | undefined {
    return this.propBounds ? unite(this.chunkBounds, this.propBounds) : this.chunkBounds;
  }

  stop(): void {
    this.isTracking = false;
    this.props.clear();
  }

  /** `meshed` are the chunks whose meshes have changed, and `all` those that have any. */
  update(
    chunks: { meshed: ChunkPlace[]; all: readonly ChunkPlace[]; hasEdits: boolean },
    props: { all: ReadonlySet<Prop>; haveChanged: boolean },
  ): CasterChange[] {
    const changes = chunks.meshed.map((place): CasterChange => ({
      box: grow(boxOf(place), OVERHANG),
      cellSize: chunks.hasEdits ? undefined : 2 ** place.lod,
    }));
    if (changes.length > 0 || !this.isTracking) this.chunkBounds = boundsOfChunks(chunks.all);
    for (const box of props.haveChanged || !this.isTracking ? this.followProps(props.all) : []) changes.push({ box });
    this.isTracking = true;
    return changes;
  }

  /** Returns the boxes that props have left and entered. */
  private followProps(props: ReadonlySet<Prop>): Bounds[] {
    const [before, boxes] = [this.props, [] as Bounds[]];
    this.props = new Map();
    this.propBounds = undefined;
    for (const prop of props) {
      const [{ model }, transform] = [prop, transformOf(prop)];
      const state = [model.grid.version, transform.origin, transform.rotation, transform.scale].join();
      let seen = before.get(prop);
      if (seen?.state === state && seen.model === model) {
        before.delete(prop);
      } else {
        const corners = cornersOf({ min: [0, 0, 0], max: model.size }).map((corner) => placePoint(transform, corner));
        seen = { box: boundsOfPoints(corners), model, state };
        boxes.push(seen.box);
      }
      this.props.set(prop, seen);
      // A prop whose elements were set to NaN is not drawn.
      if (seen.box.min.every(Number.isFinite)) this.propBounds = unite(this.propBounds, seen.box);
    }
    return [...boxes, ...Array.from(before.values(), ({ box }) => box)];
  }
}

function boundsOfChunks(chunks: readonly ChunkPlace[]): Bounds | undefined {
  if (chunks.length === 0) return undefined;
  const { min, max } = boxOf(chunks[0]);
  const include = (axis: number, at: number, side: number): void => {
    min[axis] = Math.min(min[axis], at * side);
    max[axis] = Math.max(max[axis], (at + 1) * side);
  };
  for (const { lod, x, y, z } of chunks) {
    include(0, x, sideOf(lod));
    include(1, y, sideOf(lod));
    include(2, z, sideOf(lod));
  }
  return { min, max };
}
