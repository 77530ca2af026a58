// Expands each edge of an outline's box into a band of constant width on the screen. WebGPU's own lines are one pixel
// wide.

// import frame/view
// import outlines/layouts
// import outlines/varyings

@bind var<storage, read> outlineBoxes: array<OutlineBox>;

// For each vertex of a band: which end of the edge it is at, and on which side.
const BAND = array(vec2f(0, -1), vec2f(0, 1), vec2f(1, -1), vec2f(1, -1), vec2f(0, 1), vec2f(1, 1));
// Lines are drawn this much nearer than they are, so that the faces that they lie on do not hide them.
const DEPTH_BIAS = 1.015;

fn biasedZ(clip: vec4f) -> f32 {
  return select(clip.z * DEPTH_BIAS, clip.z - 6.0 * view.pixelWidth * view.depthAlongRay.z, isOrthographic());
}

// Moves an end that is behind the near plane along the edge, to just in front of that plane.
fn clipped(end: vec4f, other: vec4f) -> vec4f {
  let gaps = vec2f(end.w, other.w) - vec2f(biasedZ(end), biasedZ(other)) * select(1.01, 1.0, isOrthographic());
  return mix(end, other, saturate(-gaps.x / max(gaps.y - gaps.x, 1e-9)));
}

@vertex
fn main(@builtin(vertex_index) vertex: u32) -> OutlineVaryings {
  let box = outlineBoxes[vertex / OUTLINE_VERTICES];
  let edge = vertex % OUTLINE_VERTICES / 6u;
  let along = vec3f(vec3u(edge / 4u) == vec3u(0u, 1u, 2u));
  let start = along.zxy * f32(edge & 1u) + along.yzx * f32((edge >> 1u) & 1u);
  let first = view.clipFromRelative * vec4f(mix(box.low, box.high, start), 1.0);
  let second = view.clipFromRelative * vec4f(mix(box.low, box.high, start + along), 1.0);
  let ends = array(clipped(first, second), clipped(second, first));

  let half = vec2f(view.size) * 0.5;
  let onScreen = (ends[1].xy / max(ends[1].w, 1e-6) - ends[0].xy / max(ends[0].w, 1e-6)) * half;
  let forward = onScreen / max(length(onScreen), 1e-6);
  let band = BAND[vertex % 6u];
  // The band is half a pixel wider on each side, for its soft edge.
  let across = band.y * (box.width + 1.0) * 0.5;
  let offset = vec2f(-forward.y, forward.x) * across + forward * (band.x - 0.5) * box.width * 0.5;
  let end = select(ends[0], ends[1], band.x > 0.5);
  let clip = vec4f(end.xy + offset / half * end.w, biasedZ(end), end.w);
  return OutlineVaryings(clip, box.color, vec2f(across, box.width * 0.5));
}
