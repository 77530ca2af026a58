// The path tracer's acceleration structure, in one buffer: an octree of the chunks, their records, the lamps, the
// finishes, and room for the bricks, which the GPU fills in.

import type { Clip } from '../lod/clip.js';
import type { ChunkStore } from '../renderer/chunks/chunk-store.js';
import { BRICK_WORDS, ChunkWord, LampRecord, LEAF_BIT } from '../renderer/tracing/layouts.js';
import { buildOctree, describeOctree } from '../renderer/tracing/octree.js';
import { type Bounds, grow, intersect, type Vec3 } from '../voxels/space.js';
import type { World } from '../world/world.js';
import { gatherLamps } from './lamps.js';
import { LAMP_WORDS } from './layouts.js';

const METAL_ROUGHNESS = 0.3;

export function buildSceneIndex(world: World, store: ChunkStore, cameraCell: Vec3, clip: Clip) {
  // The order of loading must not show in the picture.
  const chunks = [...store.all()].sort((a, b) => a.lod - b.lod || a.y - b.y || a.z - b.z || a.x - b.x);
  const octree = buildOctree(chunks);
  const { nodes, leaves } = octree;

  const { lamps, radius: lampRadius } = gatherLamps(world, chunks, cameraCell, clip);
  const finishes = finishesOf(world);
  const firstChunk = nodes.length;
  const firstLamp = firstChunk + chunks.length * ChunkWord.count;
  const firstFinish = firstLamp + lamps.length * LAMP_WORDS;
  const words = new Uint32Array(firstFinish + finishes.length * 2);
  words.set(nodes);
  words.set(LampRecord.encode(lamps), firstLamp);
  words.set(finishes.flat(), firstFinish);
  let wordCount = words.length;
  chunks.forEach((chunk, at) => {
    const [ref, { tintGrids }] = [store.refOf(chunk), chunk];
    const record = firstChunk + at * ChunkWord.count;
    words[leaves[at]] = LEAF_BIT + record;
    words.set([ref.planes, ref.bits, ref.voxel, ref.lod, tintGrids, ref.bits > 0 ? wordCount : 0], record);
    if (ref.bits > 0) wordCount += BRICK_WORDS;
  });

  // Without terrain, rays need not start before the voxels themselves.
  const isAllEdits = !world.terrain && chunks.at(-1)?.lod === 0;
  const bounds = (isAllEdits && withAirAround(world.edits.bounds(), octree.bounds)) || octree.bounds;
  return {
    index: { words, wordCount, brickJobs: Uint32Array.from(chunks, (_, at) => firstChunk + at * ChunkWord.count) },
    octree: describeOctree({ ...octree, bounds }, cameraCell),
    fields: { firstLamp, lampCount: lamps.length, lampRadius, firstFinish, finishCount: finishes.length },
  };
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
