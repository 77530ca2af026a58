// Leaves and plants cast the shadows of their texels.

// import materials/alpha-test
// import visibility/shading-point
// import visibility/varyings

@fragment
fn main(in: Varyings) {
  let point = shadingPointAt(in.quad, in.clip.xy);
  // A map moves by multiples of 128 texels, so this noise stays in its place in the world.
  let texel = vec2f(vec2u(in.clip.xy) & vec2u(127u));
  let threshold = alphaThreshold(texel, floor(point.local), point.direction, point.footprint);
  if (isAlphaTested(point.voxel, point.rules) && point.albedo.a < threshold) {
    discard;
  }
}
