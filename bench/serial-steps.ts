/**
 * For each stage, a bound on the passes that one invocation makes through its longest loop. The bounds were read
 * from the shaders, and nothing checks them. Each is for the worst chunk of cubes, in which no two neighbours are alike,
 * and a world of 2^18 pages. Looking up a voxel's palette entry, at most 15 independent loads, counts as one step.
 */
export const SERIAL_STEPS: Record<string, number> = {
  // Apart from any loop in the user's rule.
  'apply-rule': 1,
  'list-changes': 1,
  // 8 rows of 32 different voxels. With opaque voxels alone, 8.
  'build-masks': 256,
  // 16 rows of 32 different see-through voxels. With opaque voxels alone, 4.
  'cull-faces': 512,
  // One row's 32 faces in 6 directions.
  'cover-faces': 192,
  'transpose-faces': 32,
  // The rows of a slice.
  'count-quads': 32,
  // One row's 32 cells in one direction, each with a few faces.
  'shape-faces': 32,
  'shape-rows': 32,
  'reserve-pages': 64,
  // The quads of a slice.
  'emit-quads': 1024,
  // The quads on a 32nd of a list's 1,024 pages, or the pages of a list that is freed.
  'link-pages': 1024,
  // A strip's 16 rows of 32 different lamps. With sky light alone, 32.
  'seed-light': 512,
  // A strip's 16 rows of 32 different see-through voxels. Without any, 4.
  'spread-light': 512,
  // The levels.
  'store-light': 15,
  // The rows of a layer.
  'pack-lamps': 32,
  // The lists of a chunk.
  'order-pages': 30,
  // A run of 4 blocks, twice, and the 6 steps of a scan.
  'prefix-sum': 14,
  // 4 × 4 texels of the Hi-Z.
  'cull-pages': 16,
  // 8 quads of 4 × 4 texels.
  'cull-quads': 128,
  // The tiles of the screen, which the quads of one plane cover once between them.
  'find-layers': 1024,
  // 8 quads of 24 pixels.
  'software-raster': 192,
  'small-quads': 192,
  // The pages of a group, or the pairs of a page.
  'list-draws': 17,
  'build-hi-z': 16,
  // The quads of a page, and then its foliage.
  'cull-casters': 64,
  'build-bricks': 8,
  // Six directions of a prop, in three sizes.
  'request-patches': 18,
  // Four claims, each over a bucket's four slots.
  'admit-patches': 16,
  'update-patches': 1,
  // Three rays of 128 steps, after 32 lamps.
  'trace-bounce': 416,
  'gather-patches': 32,
  'filter-patches': 6,
  'publish-patches': 27,
  // The slices. Each moving light adds its distance in cells to each.
  'light-shafts': 24,
  // A column of the grid, and then the bins four times.
  'auto-exposure': 320,
  'draw-relief': 3,
  'draw-solid': 1,
  'draw-shadows': 1,
  'cloud-shadows': 1,
  // The choice among 11 cascades, and 2 lookups. Each moving light adds its distance in cells.
  'shade-solid': 13,
  reflections: 1,
  // The pixels of a tile at 2160×1350, over 64 invocations.
  'clear-k-buffer': 54,
  // The layers of the k-buffer.
  'sort-translucent': 4,
  // Shading, and 18 steps of a reflection.
  'draw-translucent': 35,
  'draw-lamp-map': 1,
  'ring-fade': 1,
  bloom: 1,
  'tone-map': 1,
  'temporal-antialias': 1,
};
