// The alpha test of a quad whose material has a `surface`. It finds the whole shading point, so it costs far more than
// a leaf's.

// import shading/tints

fn isMaterialHole(quad: u32, pixel: vec2f) -> bool {
  return withMaterial(shadingPointAt(quad, pixel)).albedo.a < 0.5;
}
