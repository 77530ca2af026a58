import { WorkItem } from './layouts.js';
import { CORNER_WORDS, type Prepared } from './prepare.js';

/** A work item is at most this many columns a side, which bounds the loop of one invocation. */
const ITEM_SIDE = 8;
/** Bounds the time of one submission, so that no watchdog resets the GPU. */
const COLUMNS_PER_BATCH = 2 ** 18;
const TRIANGLES_PER_BATCH = 2 ** 17;
const ITEM_WORDS = WorkItem.byteSize / 4;

/** The work of one submission. Its items number their triangles from the first one in `corners`. */
export interface Batch {
  workItems: Uint32Array<ArrayBuffer>;
  itemCount: number;
  corners: Uint32Array<ArrayBuffer>;
}

/**
 * Cuts the triangles between two heights into work items, a bounded batch at a time.
 * Their columns run along `fixedAxis`, or else along the axis that each triangle faces most.
 */
export function* batchesOf(prepared: Prepared, [bottom, top]: number[], fixedAxis?: number): Iterable<Batch> {
  const { f32, u32 } = prepared.corners;
  let workItems: number[] = [];
  let triangles: number[] = [];
  let columns = 0;
  const takeBatch = (): Batch => {
    const corners = new Uint32Array(triangles.length * 3 * CORNER_WORDS);
    triangles.forEach((first, index) =>
      corners.set(u32.subarray(first, first + 3 * CORNER_WORDS), index * 3 * CORNER_WORDS),
    );
    const batch = { workItems: Uint32Array.from(workItems), itemCount: workItems.length / ITEM_WORDS, corners };
    [workItems, triangles, columns] = [[], [], 0];
    return batch;
  };

  for (let first = 0; first < u32.length; first += 3 * CORNER_WORDS) {
    const along = (axis: number, pick: typeof Math.min): number =>
      pick(f32[first + axis], f32[first + CORNER_WORDS + axis], f32[first + 2 * CORNER_WORDS + axis]);
    if (along(1, Math.max) < bottom - 1 || along(1, Math.min) > top + 1) continue;
    const axis = fixedAxis ?? facingAxis(f32, first);
    if (axis < 0) continue;
    const [[fromU, endU], [fromV, endV]] = [(axis + 1) % 3, (axis + 2) % 3].map((other) => [
      Math.max(other === 1 ? bottom : 0, Math.floor(along(other, Math.min))),
      Math.min(other === 1 ? top : Infinity, prepared.size[other], Math.ceil(along(other, Math.max))),
    ]);
    for (let v = fromV; v < endV; v += ITEM_SIDE) {
      for (let u = fromU; u < endU; u += ITEM_SIDE) {
        const [width, height] = [Math.min(ITEM_SIDE, endU - u), Math.min(ITEM_SIDE, endV - v)];
        if (triangles.at(-1) !== first) triangles.push(first);
        workItems.push(triangles.length - 1, axis, u, v, width, height);
        columns += width * height;
        if (columns >= COLUMNS_PER_BATCH || triangles.length >= TRIANGLES_PER_BATCH) yield takeBatch();
      }
    }
  }
  if (workItems.length > 0) yield takeBatch();
}

/** The axis that a triangle faces most, or −1 if it has no area. */
function facingAxis(corners: Float32Array, first: number): number {
  const edge = (corner: number, axis: number): number =>
    corners[first + corner * CORNER_WORDS + (axis % 3)] - corners[first + (axis % 3)];
  const areas = [0, 1, 2].map((axis) =>
    Math.abs(edge(1, axis + 1) * edge(2, axis + 2) - edge(1, axis + 2) * edge(2, axis + 1)),
  );
  const largest = Math.max(...areas);
  return largest > 1e-12 ? areas.indexOf(largest) : -1;
}
