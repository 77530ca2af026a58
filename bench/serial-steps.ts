/**
 * For each stage, a bound on the passes that one invocation makes through its longest loop. The bounds were read
 * from the shaders, and nothing checks them. Each is for the worst chunk of cubes, in which no two neighbours are alike,
 * and a world of 2^18 pages. Looking up a voxel's palette entry, at most 15 independent loads, counts as one step.
 */
export const SERIAL_STEPS: Record<string, number> = {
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
  // The quads on an eighth of a list's 1,024 pages.
  'link-pages': 4096,
  // A strip's 64 rows of 32 different lamps. With sky light alone, 32.
  'seed-light': 2048,
  // A strip's 64 rows of 32 different see-through voxels. Without any, 16.
  'spread-light': 2048,
  'store-light': 16,
  // The rows of a layer.
  'pack-lamps': 32,
  // The blocks of 32 chunks, for 16,384 chunks.
  'order-pages': 512,
  // 4 × 4 texels of the Hi-Z.
  'cull-pages': 16,
  // 8 quads of 24 pixels.
  'software-raster': 192,
  'small-quads': 192,
  // The blocks of 512 pages.
  'list-draws': 512,
  'build-hi-z': 16,
  // The quads of a page.
  'cull-casters': 32,
  'draw-solid': 1,
  'draw-shadows': 1,
  'cloud-shadows': 1,
  // 8 taps of anisotropic filtering, and 3 rows of 2 shadow maps. Each moving light adds its distance in cells.
  'shade-solid': 14,
  // The layers of the k-buffer.
  'sort-translucent': 4,
  // Shading, and 18 steps of a reflection. Unless a profiler runs, `reflections` is part of this pass.
  'draw-translucent': 36,
  'draw-lamp-map': 1,
  'ring-fade': 1,
  bloom: 1,
  'tone-map': 1,
  'temporal-antialias': 1,
};
