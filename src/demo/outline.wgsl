// The twelve edges of a box, as lines. An instance is one box.

struct Outline {
  low: vec4f,
  high: vec4f,
  color: vec4f,
}

struct Outlines {
  clipFromRelative: mat4x4f,
  boxes: array<Outline, 2>,
}

@group(0) @binding(0) var<uniform> outlines: Outlines;

struct Varyings {
  @builtin(position) clip: vec4f,
  @location(0) color: vec4f,
}

// Lines are drawn a little nearer than they are, so that the faces that they lie on do not hide them.
const LIFT = 1.01;

@vertex
fn vertexMain(@builtin(vertex_index) vertex: u32, @builtin(instance_index) instance: u32) -> Varyings {
  let box = outlines.boxes[instance];
  let bits = vec3f((vec3u(vertex) >> vec3u(0u, 1u, 2u)) & vec3u(1u));
  let corner = array(bits, bits.zxy, bits.yzx)[vertex / 8u];
  let clip = outlines.clipFromRelative * vec4f(mix(box.low.xyz, box.high.xyz, corner), 1.0);
  return Varyings(vec4f(clip.xy, clip.z * LIFT, clip.w), box.color);
}

@fragment
fn fragmentMain(in: Varyings) -> @location(0) vec4f {
  return in.color;
}
