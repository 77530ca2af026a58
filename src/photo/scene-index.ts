// The path tracer's acceleration structure, in one buffer: an octree of the chunks, their records, the lamps, the
// finishes, and room for the bricks, which the GPU fills in.

import { sideOf } from '../lod/node.js';
import type { ChunkStore } from '../renderer/chunks/chunk-store.js';
import { type Bounds, CHUNK_SHIFT, grow, intersect, unite, type Vec3, vec3 } from '../voxels/space.js';
import type { World } from '../world/world.js';
import { gatherLamps } from './lamps.js';
import { BRICK_WORDS, ChunkWord, LAMP_WORDS, LEAF_BIT } from './layouts.js';

const METAL_ROUGHNESS = 0.3;

export function buildSceneIndex(world: World, store: ChunkStore, cameraCell: Vec3) {
  // The order of loading must not show in the picture.
  const chunks = [...store.all()].sort((a, b) => a.lod - b.lod || a.y - b.y || a.z - b.z || a.x - b.x);
  const corners = chunks.map(({ lod, x, y, z }) => vec3((axis) => [x, y, z][axis] * sideOf(lod)));
  const bounds = corners.reduce<Bounds | undefined>(
    (all, min, at) => unite(all, { min, max: vec3((axis) => min[axis] + sideOf(chunks[at].lod)) }),
    undefined,
  ) ?? { min: cameraCell, max: cameraCell };
  const largest = sideOf(chunks.at(-1)?.lod ?? 0);
  const root = vec3((axis) => Math.floor(bounds.min[axis] / largest) * largest);
  const rootShift = Math.ceil(Math.log2(Math.max(2 * largest, ...vec3((axis) => bounds.max[axis] - root[axis]))));

  // Each node is eight words. The root is the first, so 0 can stand for an empty child.
  const nodes: number[] = Array(8).fill(0);
  const leaves = corners.map((corner, at) => {
    let node = 0;
    for (let shift = rootShift - 1; ; shift--) {
      const [x, y, z] = vec3((axis) => ((corner[axis] - root[axis]) >> shift) & 1);
      const child = node + x + 2 * z + 4 * y;
      if (shift === CHUNK_SHIFT + chunks[at].lod) return child;
      node = nodes[child] ||= nodes.push(0, 0, 0, 0, 0, 0, 0, 0) - 8;
    }
  });

  const { lamps, radius: lampRadius } = gatherLamps(world, chunks, cameraCell);
  const finishes = finishesOf(world);
  const firstChunk = nodes.length;
  const firstLamp = firstChunk + chunks.length * ChunkWord.count;
  const firstFinish = firstLamp + lamps.length * LAMP_WORDS;
  const words = new Uint32Array(firstFinish + finishes.length * 2);
  words.set(nodes);
  new Float32Array(words.buffer).set(lamps.flat(), firstLamp);
  words.set(finishes.flat(), firstFinish);
  let wordCount = words.length;
  chunks.forEach((chunk, at) => {
    const [ref, { tintGrids }] = [store.refOf(chunk), chunk];
    const record = firstChunk + at * ChunkWord.count;
    words[leaves[at]] = LEAF_BIT + record;
    words.set([ref.planes, ref.bits, ref.voxel, ref.lod, tintGrids, ref.bits > 0 ? wordCount : 0], record);
    if (ref.bits > 0) wordCount += BRICK_WORDS;
  });

  const relative = (point: Vec3): Vec3 => vec3((axis) => point[axis] - cameraCell[axis]);
  // Without terrain, rays need not start before the voxels themselves.
  const { min, max } =
    (chunks.length > 0 && !world.terrain && largest === sideOf(0) && withAirAround(world.edits.bounds(), bounds)) ||
    bounds;
  const fields = {
    low: relative(min),
    high: relative(max),
    rootCell: relative(root),
    rootShift,
    firstChunk,
    firstLamp,
    lampCount: lamps.length,
    lampRadius,
    firstFinish,
    finishCount: finishes.length,
  };
  return { words, wordCount, chunkCount: chunks.length, fields };
}

/** Grows a box by one cell on each side, within `outer`, so that a ray finds where it leaves glass. */
function withAirAround(inner: Bounds | undefined, outer: Bounds): Bounds | undefined {
  return inner && intersect(grow(inner, 1), outer);
}

/** Pairs of a voxel, and its metalness and roughness as two halves of a word; sorted by voxel. */
function finishesOf({ blocks, finishes }: World): number[][] {
  const ofBlocks = blocks.types.flatMap(({ block: { metalness, roughness } }, index) =>
    metalness === undefined && roughness === undefined
      ? []
      : [
          [
            index + 1,
            { metalness: metalness ?? 0, roughness: roughness ?? (metalness ? METAL_ROUGHNESS : 1) },
          ] as const,
        ],
  );
  return [...ofBlocks, ...finishes]
    .map(([voxel, { metalness, roughness }]) => [
      voxel,
      Math.round(metalness * 0xffff) + Math.round(roughness * 0xffff) * 0x10000,
    ])
    .sort((a, b) => a[0] - b[0]);
}
