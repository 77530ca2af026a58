// The light in one cell. Needs `voxels` and `light`.

// import shared/bits

const SLAB_WORDS = CHUNK_ROWS * 4u;

struct CellLight {
  levels: vec4f,
  opaque: f32,
  castsShadow: f32,
}

// `around` is the offset of the chunk's opaque cells, and its `Slabs`. The cell's coordinates wrap.
fn cellLight(around: vec2u, cell: vec3i) -> CellLight {
  let x = u32(cell.x) & CHUNK_MASK;
  let row = rowIndex(u32(cell.y), u32(cell.z));
  let word = row * 4u + (x & 3u);
  let red = slabsLamps(around.y) * SLAB_WORDS + word;
  let sky = slabsSky(around.y) * SLAB_WORDS + word;
  let words = vec4u(light[red], light[red + SLAB_WORDS], light[red + 2u * SLAB_WORDS], light[sky]);
  let levels = (words >> vec4u(x & 28u)) & vec4u(MAX_LIGHT);
  let opaque = f32(hasBit(voxels[around.x + row], x));
  // A lamp casts no shadow on the blocks around it, and nor does the edge of a ring.
  let isExempt = ((levels.r | levels.g | levels.b) != 0u) | (around.x == ANOTHER_RING);
  return CellLight(vec4f(levels), opaque, select(opaque, 0.0, isExempt));
}
