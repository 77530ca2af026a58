import { sideOf } from '../../lod/node.js';
import { type Bounds, boundsOfPoints, type ChunkPlace, grow, unite, vec3 } from '../../voxels/space.js';
import type { Model } from '../../world/model.js';
import { cornersOfProp, type Prop, transformOf } from '../../world/prop.js';
import type { CasterChange } from './shadow-map.js';

/** The changes made by one update of the engine. */
export interface WorldUpdate {
  meshed: ChunkPlace[];
  hasEdits: boolean;
  hasMovedProps: boolean;
  /** A new material may have other holes, and a ring that has moved casts other shadows. */
  hasChangedAll: boolean;
}

interface SeenProp {
  box: Bounds;
  model: Model;
  /** The version of the prop's model, and the prop's transform. */
  state: string;
}

/** A model's parts may reach this far out of their cell. */
const OVERHANG = 2;

export function boxOfProp(prop: Prop, transform = transformOf(prop)): Bounds {
  return boundsOfPoints(cornersOfProp(prop, transform));
}

/** The box around all that a chunk's blocks may cover. */
export function boxOfChunk(place: ChunkPlace): Bounds {
  return grow(boxOf(place), OVERHANG);
}

function boxOf({ lod, x, y, z }: ChunkPlace): Bounds {
  const min = vec3((axis) => [x, y, z][axis] * sideOf(lod));
  return { min, max: vec3((axis) => min[axis] + sideOf(lod)) };
}

/** Tracks the chunks and props that cast shadows. */
export class CasterTracker {
  private props = new Map<Prop, SeenProp>();
  private chunkBounds: Bounds | undefined;
  private propBounds: Bounds | undefined;
  private chunkCount = -1;

  get bounds(): Bounds | undefined {
    return this.propBounds ? unite(this.chunkBounds, this.propBounds) : this.chunkBounds;
  }

  /** `chunks` are all the chunks that have a mesh. */
  update(
    { meshed, hasEdits, hasMovedProps }: WorldUpdate,
    chunks: readonly ChunkPlace[],
    props: ReadonlySet<Prop>,
  ): CasterChange[] {
    const changes = meshed.map((place): CasterChange => ({
      box: boxOfChunk(place),
      cellSize: hasEdits ? undefined : 2 ** place.lod,
    }));
    // A chunk keeps its slot for some frames after it has lost its mesh.
    if (changes.length > 0 || chunks.length !== this.chunkCount) this.chunkBounds = boundsOfChunks(chunks);
    for (const box of hasMovedProps || this.chunkCount < 0 ? this.followProps(props) : []) changes.push({ box });
    this.chunkCount = chunks.length;
    return changes;
  }

  /** Returns the boxes that props have left and entered. */
  private followProps(props: ReadonlySet<Prop>): Bounds[] {
    const [before, boxes] = [this.props, [] as Bounds[]];
    this.props = new Map();
    this.propBounds = undefined;
    for (const prop of props) {
      const [{ model }, transform] = [prop, transformOf(prop)];
      const state = [model.grid.version, transform.origin, transform.rotation, transform.scale, prop.material].join();
      let seen = before.get(prop);
      if (seen?.state === state && seen.model === model) {
        before.delete(prop);
      } else {
        seen = { box: boxOfProp(prop, transform), model, state };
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
