// The depth pyramid's levels lie one after another in a buffer. Each texel holds the farthest depth under it.

fn pyramidSize(viewSize: vec2u, level: u32) -> vec2u {
  return ((viewSize - 1u) >> vec2u(PYRAMID_SHIFT + level)) + 1u;
}

fn pyramidStart(viewSize: vec2u, level: u32) -> u32 {
  var start = 0u;
  for (var finer = 0u; finer < level; finer++) {
    let size = pyramidSize(viewSize, finer);
    start += size.x * size.y;
  }
  return start;
}
