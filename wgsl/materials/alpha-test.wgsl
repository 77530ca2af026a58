// A hashed alpha test that reads one texel. Up close, a texel is either opaque or clear. Further off, a mip's alpha is
// the fraction of opaque texels, and comparing it with noise keeps that fraction of pixels. A fixed threshold would
// make distant leaves vanish or turn solid.

// import common/directions
// import common/noise
// import frame/view

@bind var blockTextures: texture_2d_array<f32>;

// Each layer of leaves gets other noise, so that layers add up.
fn noiseOfLayer(cell: vec3f, direction: u32) -> f32 {
  return view.noiseShift + (dot(cell, vec3f(normalAxis(direction))) + f32(direction) * 0.3) * 0.618;
}

// `tile` is the texture's corner in its layer, its side, and the layer. The columns of `perPixel` are the derivatives
// of `uv`. `test` is the face's `noiseOfLayer`, and a factor on the threshold.
fn isHoleAt(pixel: vec2f, tile: vec4f, uv: vec2f, perPixel: mat2x2f, test: vec2f) -> bool {
  let side = tile.z;
  let perX = abs(perPixel[0]) * side;
  let perY = abs(perPixel[1]) * side;
  // The mip suits the short axis of the footprint, so the texel lies within what shading filters.
  let mip = u32(log2(clamp(min(max(perX.x, perX.y), max(perY.x, perY.y)), 1.0, side)));
  let alpha = textureLoad(blockTextures, vec2u(tile.xy + fract(uv) * side) >> vec2u(mip), u32(tile.w), mip).a;
  let footprint = max(perX.x + perY.x, perX.y + perY.y);
  let noise = 0.01 + 0.98 * fract(pixelNoise(pixel) + test.x);
  return alpha < mix(0.5, noise, smoothstep(1.0, 2.5, footprint)) * test.y;
}
