// Where the slices of the volume of lit air are. Slice n ends at a place of n + 1.

// import air/layouts

// Slices are about equally thick up to this many blocks ahead, and grow in proportion to their distance beyond.
const EVEN_BLOCKS = 2.0;
const SLICES_PER_DOUBLING = f32(AIR_SLICES) / log2(1.0 + f32(AIR_DEPTH) / EVEN_BLOCKS);

fn aheadOfPlace(place: f32) -> f32 {
  return EVEN_BLOCKS * (exp2(place / SLICES_PER_DOUBLING) - 1.0);
}

fn placeAhead(t: f32) -> f32 {
  return log2(1.0 + t / EVEN_BLOCKS) * SLICES_PER_DOUBLING;
}
