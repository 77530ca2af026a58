// Hashes, and screen-space noise for dithering and for stochastic transparency.

fn scramble(value: u32) -> u32 {
  var mixed = (value ^ (value >> 16u)) * 0x21f0aaadu;
  mixed = (mixed ^ (mixed >> 15u)) * 0x735a2d97u;
  return mixed ^ (mixed >> 15u);
}

// From 0 to 1, with very different values in neighbouring pixels. It is the R2 low-discrepancy sequence, in fixed
// point.
fn pixelNoise(pixel: vec2f) -> f32 {
  return f32(dot(vec2u(pixel), vec2u(3242174889u, 2447445413u)) >> 8u) / 16777216.0;
}
