// Merges the software rasteriser's pixels into the visibility buffer and the depth buffer. The depth test decides
// between them and what the hardware drew. One invocation does one pixel.

// import visibility/raster-pixels
// import visibility/varyings

@bind var<storage, read> rasterPixels: array<u32>;

struct Nearest {
  @location(0) quad: vec2u,
  @builtin(frag_depth) depth: f32,
}

// An empty pixel has depth 0, which fails the test.
@fragment
fn main(@builtin(position) pixel: vec4f) -> Nearest {
  let at = vec2i(pixel.xy);
  return Nearest(toVisibility(rasterPixels[indexWordAt(at)]), depthOfKey(rasterPixels[keyWordAt(at)]));
}
