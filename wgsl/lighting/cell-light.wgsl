// Reads the light in one cell, for shading.

// import chunks/voxels
// import lighting/levels

@bind var<storage, read> light: array<u32>;

const SLAB_WORDS = CHUNK_ROWS * 4u;

struct CellLight {
  // Red, green, blue and sky, from 0 to 15.
  levels: vec4f,
  // This field and the next are 0 or 1. The next says whether the cell counts for ambient occlusion.
  opaque: f32,
  castsShadow: f32,
}

// The first word of a row's red levels, and how far its green and then its blue ones are from there.
fn findLampRow(lamps: u32, row: u32) -> vec2u {
  let isPacked = lamps >= PACKED;
  let table = select(0u, (lamps - PACKED) * (PACKED_BLOCK_BYTES / 4u), isPacked);
  let pair = light[table + (row >> 1u)];
  let entry = select(pair & 0xffffu, pair >> 16u, (row & 1u) != 0u);
  let packedRow = select(DARK_SLAB, table + entry * 4u, entry != 0u);
  return select(vec2u(lamps * SLAB_WORDS + row * 4u, SLAB_WORDS), vec2u(packedRow, 4u), isPacked);
}

// `lookup` is the chunk's: the offset of its opaque mask, and its `Slabs`.
fn lightInRow(lookup: vec2u, row: u32, x: u32) -> CellLight {
  var levels = vec4u(0u, 0u, 0u, levelIn(light[slabsSky(lookup.y) * SLAB_WORDS + row * 4u + (x & 3u)], x));
  if (HAS_LAMP_LIGHT) {
    let found = findLampRow(slabsLamps(lookup.y), row);
    let red = found.x + (x & 3u);
    levels.r = levelIn(light[red], x);
    levels.g = levelIn(light[red + found.y], x);
    levels.b = levelIn(light[red + 2u * found.y], x);
  }
  let opaque = f32(hasBit(voxels[lookup.x + row], x));
  // A lamp casts no shadow on the blocks around it, and nor does a place that is shown at another LOD.
  let isExempt = ((levels.r | levels.g | levels.b) != 0u) | (lookup.x == OTHER_LOD);
  return CellLight(vec4f(levels), opaque, select(opaque, 0.0, isExempt));
}

// The cell's coordinates wrap.
fn cellLight(lookup: vec2u, cell: vec3i) -> CellLight {
  return lightInRow(lookup, rowIndex(u32(cell.y), u32(cell.z)), u32(cell.x) & CHUNK_MASK);
}
