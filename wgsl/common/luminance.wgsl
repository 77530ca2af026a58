// The brightness of a linear colour.

fn luminanceOf(color: vec3f) -> f32 {
  return dot(color, vec3f(0.25, 0.6, 0.15));
}
