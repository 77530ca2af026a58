// Merges the software rasteriser's pixels into the visibility buffer and the depth buffer. The depth test decides
// between them and what the hardware drew. One invocation does one pixel.

// import frame/view
// import visibility/layouts
// import visibility/varyings

@bind var<storage, read> rasterPixels: array<vec2u>;

struct Nearest {
  @location(0) quad: vec2u,
  @builtin(frag_depth) depth: f32,
}

// An empty pixel has depth 0, which fails the test.
@fragment
fn main(@builtin(position) pixel: vec4f) -> Nearest {
  let written = rasterPixels[u32(i32(pixel.y) * i32(view.size.x) + i32(pixel.x))];
  return Nearest(toVisibility(written.y), bitcast<f32>(written.x & ~RASTER_TIE_BITS));
}
