// The delta swap, from which bit matrices are transposed. It works on four pairs of rows at once.

struct RowPairs {
  low: vec4u,
  high: vec4u,
}

// Swaps the bits of `high` under `mask` with those of `low` that lie `distance` above them.
fn swapBits(low: vec4u, high: vec4u, distance: u32, mask: u32) -> RowPairs {
  let changed = ((low >> vec4u(distance)) ^ high) & vec4u(mask);
  return RowPairs(low ^ (changed * (1u << distance)), high ^ changed);
}
