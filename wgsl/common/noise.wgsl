// Screen-space noise for dithering and for stochastic transparency.

// From 0 to 1, with very different values in neighbouring pixels. It is the R2 low-discrepancy sequence, in fixed
// point.
fn pixelNoise(pixel: vec2f) -> f32 {
  return f32(dot(vec2u(pixel), vec2u(3242174889u, 2447445413u)) >> 8u) / 16777216.0;
}
