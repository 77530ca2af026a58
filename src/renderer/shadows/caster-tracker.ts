import { sideOf } from '../../lod/node.js';
import { type Bounds, type ChunkPlace, grow, unite, vec3 } from '../../voxels/space.js';
import type { Model } from '../../world/model.js';
import { boundsOfProp, type Prop, transformOf } from '../../world/prop.js';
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
  state: number[];
  material: string | null;
}

/** A model's parts may reach this far out of their cell. */
const OVERHANG = 2;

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
  private readonly props = new Map<Prop, SeenProp>();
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
    const boxes: Bounds[] = [];
    const all: Bounds = { min: [Infinity, Infinity, Infinity], max: [-Infinity, -Infinity, -Infinity] };
    for (const [prop, { box }] of this.props) if (!props.has(prop) && this.props.delete(prop)) boxes.push(box);
    for (const prop of props) {
      const [{ model, material }, transform] = [prop, transformOf(prop)];
      const state = [model.grid.version].concat(transform.origin, transform.rotation, transform.scale);
      let seen = this.props.get(prop);
      if (seen?.model !== model || seen.material !== material || state.some((value, at) => value !== seen!.state[at])) {
        if (seen) boxes.push(seen.box);
        this.props.set(prop, (seen = { box: boundsOfProp(prop, transform), model, state, material }));
        boxes.push(seen.box);
      }
      // A prop whose elements were set to NaN is not drawn, and fails these comparisons.
      for (let axis = 0; axis < 3; axis++) {
        if (seen.box.min[axis] < all.min[axis]) all.min[axis] = seen.box.min[axis];
        if (seen.box.max[axis] > all.max[axis]) all.max[axis] = seen.box.max[axis];
      }
    }
    this.propBounds = [...all.min, ...all.max].every(Number.isFinite) ? all : undefined;
    return boxes;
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
