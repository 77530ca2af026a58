// Tints that vary with position. A chunk's tints are a word with a bit for each tint that it uses, and then a grid of
// colours for each of those: TINT_GRID_SIDE² at the chunk's bottom, and as many at its top.

// import chunks/voxels
// import materials/texturing

const TINT_LAYER_WORDS = TINT_GRID_SIDE * TINT_GRID_SIDE;

// sRGB, interpolated between the eight samples around a point of the chunk.
fn tintFromGrid(grid: u32, local: vec3f) -> vec3f {
  let spacing = vec3f(vec3u(TINT_SPACING, CHUNK_SIZE, TINT_SPACING));
  let place = clamp(local, vec3f(0.0), vec3f(f32(CHUNK_SIZE) - 1e-3)) / spacing;
  let strides = vec3u(1u, TINT_LAYER_WORDS, TINT_GRID_SIDE);
  var sum = vec3f(0.0);
  for (var corner = 0u; corner < 8u; corner++) {
    let side = (vec3u(corner) & vec3u(1u, 2u, 4u)) != vec3u(0u);
    let shares = select(1.0 - fract(place), fract(place), side);
    let color = unpack4x8unorm(voxels[grid + dot(vec3u(place) + vec3u(side), strides)]).rgb;
    sum += color * (shares.x * shares.y * shares.z);
  }
  return sum;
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
