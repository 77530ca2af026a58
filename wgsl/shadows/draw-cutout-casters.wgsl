// Leaves and plants cast the shadows of their texels.

// import visibility/holes

@fragment
fn main(in: CutoutVaryings) {
  // A map moves by multiples of 128 texels, so this noise stays in its place in the world.
  if (isHole(in, vec2f(vec2u(in.clip.xy) & vec2u(127u)))) {
    discard;
  }
}
