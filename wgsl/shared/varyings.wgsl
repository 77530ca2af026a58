// All that the vertex shader hands on is which quad it is. Where a pixel falls on it follows from the pixel's ray.

struct Varyings {
  @builtin(position) @invariant clip: vec4f,
  // An index into `quads`. It is never 0, as page 0 is never used.
  @location(0) @interpolate(flat, either) quad: u32,
}

// As the target of quad numbers holds it.
fn splitIndex(index: u32) -> vec2u {
  return vec2u(index & 0xffffu, index >> 16u);
}
