// A hashed alpha test. Up close, a texel is either opaque or clear. Further off, a mip's alpha is the fraction of
// opaque texels, and comparing it with noise keeps that fraction of pixels. A fixed threshold would make distant leaves
// vanish or turn solid.

// import common/directions
// import common/noise
// import frame/view

// `footprint` is how many texels the pixel covers.
fn alphaThreshold(pixel: vec2f, cell: vec3f, direction: u32, footprint: f32) -> f32 {
  // Each layer of leaves gets other noise, so that layers add up.
  let layer = dot(cell, vec3f(normalAxis(direction))) + f32(direction) * 0.3;
  let noise = fract(pixelNoise(pixel) + view.noiseShift + layer * 0.618);
  return mix(0.5, 0.01 + 0.98 * noise, smoothstep(1.0, 2.5, footprint));
}
