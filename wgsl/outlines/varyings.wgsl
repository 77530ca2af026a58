// The varyings that the two shaders of an outline share.

struct OutlineVaryings {
  @builtin(position) clip: vec4f,
  @location(0) color: vec4f,
  // In pixels: the distance from the line's middle, and half the line's width.
  @location(1) @interpolate(linear) across: vec2f,
}
