// The vertex shader hands on only which quad it is, and that index is all that the visibility buffer holds. Where a
// pixel falls on the quad is worked out later, from the pixel's ray.

struct Varyings {
  @builtin(position) @invariant clip: vec4f,
  // An index into `quads`. It is never 0, as page 0 is never used.
  @location(0) @interpolate(flat, either) quad: u32,
}

// The visibility buffer holds an index in two halves, as no 32-bit integer format can be multisampled.
fn toVisibility(index: u32) -> vec2u {
  return vec2u(index & 0xffffu, index >> 16u);
}

// For a quad with an alpha test.
struct CutoutVaryings {
  @builtin(position) @invariant clip: vec4f,
  @location(0) @interpolate(flat, either) quad: u32,
  @location(1) uv: vec2f,
  // The least and the greatest `uv` on the quad.
  @location(2) @interpolate(flat, either) uvRange: vec4f,
  // The texture's corner in its layer, its side, and the layer.
  @location(3) @interpolate(flat, either) tile: vec4f,
  // The quad's `noiseOfLayer`, and a factor on the threshold. A negative factor leaves the test to the quad's material.
  @location(4) @interpolate(flat, either) test: vec2f,
}
