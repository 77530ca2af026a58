// Fills the pixels that nothing else covers with the sky.

// import shading/sky

@fragment
fn main(@builtin(position) pixel: vec4f) -> @location(0) vec4f {
  let direction = normalize(rayThrough(pixel.xy));
  // Under a liquid, the way out is longer the flatter the view.
  return vec4f(throughLiquid(skyAlong(direction), 4.0 / max(direction.y, 0.01)), 1.0);
}
