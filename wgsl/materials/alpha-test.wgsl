// A hashed alpha test. Up close, a texel is either opaque or clear. Further off, a mip's alpha is the fraction of
// opaque texels, and comparing it with noise keeps that fraction of pixels. A fixed threshold would make distant leaves
// vanish or turn solid.

// import common/directions
// import common/noise
// import frame/view

// Each layer of leaves gets other noise, so that layers add up.
fn noiseOfLayer(cell: vec3f, direction: u32) -> f32 {
  return view.noiseShift + (dot(cell, vec3f(normalAxis(direction))) + f32(direction) * 0.3) * 0.618;
}

// `footprint` is how many texels the pixel covers.
fn alphaThreshold(pixel: vec2f, layerNoise: f32, footprint: f32) -> f32 {
  return mix(0.5, 0.01 + 0.98 * fract(pixelNoise(pixel) + layerNoise), smoothstep(1.0, 2.5, footprint));
}
