// One triangle that covers the whole screen. Its depth is 0, which with reversed depth is infinitely far.

@vertex
fn main(@builtin(vertex_index) vertex: u32) -> @builtin(position) vec4f {
  return vec4f(vec2f(vec2u(vertex, vertex >> 1u) & vec2u(1u)) * 4.0 - 1.0, 0.0, 1.0);
}

struct ScreenVaryings {
  @builtin(position) clip: vec4f,
  @location(0) uv: vec2f,
}

// For a pass that reads a texture of another size than its target's.
@vertex
fn withUv(@builtin(vertex_index) vertex: u32) -> ScreenVaryings {
  let uv = vec2f(vec2u(vertex, vertex >> 1u) & vec2u(1u)) * 2.0;
  return ScreenVaryings(vec4f((uv - 0.5) * vec2f(2.0, -2.0), 0.0, 1.0), uv);
}
