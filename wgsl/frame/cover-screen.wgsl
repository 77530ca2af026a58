// One triangle that covers the whole screen. Its depth is 0, which with reversed depth is infinitely far.

@vertex
fn main(@builtin(vertex_index) vertex: u32) -> @builtin(position) vec4f {
  return vec4f(vec2f(vec2u(vertex, vertex >> 1u) & vec2u(1u)) * 4.0 - 1.0, 0.0, 1.0);
}
