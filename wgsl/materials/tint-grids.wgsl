// Tints that vary with position. A chunk's tints are a word with a bit for each tint that it uses, and then a grid of
// colours for each of those: TINT_GRID_SIDE² at the chunk's bottom, and as many at its top.

// import chunks/voxels
// import materials/texturing

const TINT_LAYER_WORDS = TINT_GRID_SIDE * TINT_GRID_SIDE;

// Interpolates the four samples of one layer of a grid, from the one at `first`.
fn tintInLayer(first: u32, shares: vec2f) -> vec3f {
  let next = first + TINT_GRID_SIDE;
  let near = mix(unpack4x8unorm(voxels[first]).rgb, unpack4x8unorm(voxels[first + 1u]).rgb, shares.x);
  let far = mix(unpack4x8unorm(voxels[next]).rgb, unpack4x8unorm(voxels[next + 1u]).rgb, shares.x);
  return mix(near, far, shares.y);
}

// sRGB, interpolated between the eight samples around a point of the chunk.
fn tintFromGrid(grid: u32, local: vec3f) -> vec3f {
  let spacing = vec3f(vec3u(TINT_SPACING, CHUNK_SIZE, TINT_SPACING));
  let place = clamp(local, vec3f(0.0), vec3f(f32(CHUNK_SIZE) - 1e-3)) / spacing;
  let first = grid + u32(place.z) * TINT_GRID_SIDE + u32(place.x);
  return mix(tintInLayer(first, fract(place.xz)), tintInLayer(first + TINT_LAYER_WORDS, fract(place.xz)), place.y);
}

// The linear colour of a `TintWord` at a point of a chunk whose tints are at `grids`.
fn tintAt(word: u32, grids: u32, local: vec3f) -> vec3f {
  let bit = 1u << tintIndex(word);
  var tint = constantTint(word);
  if ((tintIsNamed(word) != 0u) & ((voxels[grids] & bit) != 0u)) {
    tint = tintFromGrid(grids + 1u + countOneBits(voxels[grids] & (bit - 1u)) * 2u * TINT_LAYER_WORDS, local);
  }
  return linearFromSrgb(tint);
}
