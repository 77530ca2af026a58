// Colours the bands of an outline, with an edge that fades over one pixel.

// import outlines/varyings

@fragment
fn main(in: OutlineVaryings) -> @location(0) vec4f {
  return vec4f(in.color.rgb, 1.0) * in.color.a * saturate(in.across.y + 0.5 - abs(in.across.x));
}
