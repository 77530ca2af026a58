// Puts the pixels of splat-quads among those that were rasterised, by way of the depth test.

// import shared/varyings

@group(1) @binding(0) var<uniform> view: View;
@group(1) @binding(1) var<storage, read> pixelLayers: array<vec2u>;

struct Nearest {
  @location(0) quad: vec2u,
  @builtin(frag_depth) depth: f32,
}

// An empty pixel has depth 0, which fails the test.
@fragment
fn main(@builtin(position) pixel: vec4f) -> Nearest {
  let splat = pixelLayers[u32(i32(pixel.y) * i32(view.size.x) + i32(pixel.x))];
  return Nearest(splitIndex(splat.y), bitcast<f32>(splat.x & ~SPLAT_TIE_BITS));
}
