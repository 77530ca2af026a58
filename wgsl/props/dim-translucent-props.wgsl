// The second step of order-independent transparency, for props: see shading/dim-translucent.

// import props/translucent-layers

@fragment
fn main(in: PropVaryings) -> @location(0) vec4f {
  return vec4f(0.0, 0.0, 0.0, f32(translucentCoverAt(in).alphaByte) / 255.0);
}
