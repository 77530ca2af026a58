// Line and area markers. Their points are relative to their own anchors, so they keep their precision far from the origin.

struct View {
  clipFromRelative: mat4x4f,
  eyeCell: vec3i,
  pixelRatio: f32,
  eyeFraction: vec3f,
  size: vec2f,
}

struct Figure {
  anchor: vec3i,
  isDepthTested: u32,
  // sRGB, with red in the lowest byte.
  lineColor: u32,
  fillColor: u32,
  lineWidth: f32,
  minDistance: f32,
  maxDistance: f32,
}

struct Vertex {
  @builtin(position) position: vec4f,
  @location(0) @interpolate(flat, either) color: vec4f,
  // For an edge: the pixels from its middle, and half of its width.
  @location(1) @interpolate(linear) across: vec2f,
}

@group(0) @binding(0) var<uniform> view: View;
@group(0) @binding(1) var<storage> figures: array<Figure>;

// An area at the height of the ground must win against it.
const DEPTH_BIAS = 1.002;
const NEAREST_W = 0.1;

fn project(figure: Figure, point: vec3f) -> vec4f {
  return view.clipFromRelative * vec4f(vec3f(figure.anchor - view.eyeCell) - view.eyeFraction + point, 1.0);
}

fn finish(figure: Figure, clip: vec4f, packedColor: u32, across: vec2f) -> Vertex {
  let distance = length(vec3f(figure.anchor - view.eyeCell));
  if distance < figure.minDistance || distance > figure.maxDistance { return Vertex(); }
  let color = unpack4x8unorm(packedColor);
  let depth = select(clip.w, clip.z * DEPTH_BIAS, figure.isDepthTested != 0u);
  return Vertex(vec4f(clip.xy, depth, clip.w), vec4f(pow(color.rgb, vec3f(2.2)), color.a), across);
}

fn cutAtNearPlane(end: vec4f, other: vec4f) -> vec4f {
  return select(end, mix(end, other, (NEAREST_W - end.w) / (other.w - end.w)), end.w < NEAREST_W);
}

@vertex
fn face(@location(0) point: vec3f, @location(1) index: f32) -> Vertex {
  let figure = figures[u32(index)];
  return finish(figure, project(figure, point), figure.fillColor, vec2f(0.0, 1.0));
}

// Each instance is a strip of four corners.
@vertex
fn edge(@builtin(vertex_index) corner: u32, @location(0) start: vec3f, @location(1) index: f32, @location(2) end: vec3f) -> Vertex {
  let figure = figures[u32(index)];
  let ends = array(project(figure, start), project(figure, end));
  if max(ends[0].w, ends[1].w) < NEAREST_W { return Vertex(); }
  let first = cutAtNearPlane(ends[0], ends[1]);
  let last = cutAtNearPlane(ends[1], ends[0]);
  let along = normalize((last.xy / last.w - first.xy / first.w) * view.size + vec2f(1e-6, 0.0));
  let halfWidth = figure.lineWidth * view.pixelRatio / 2.0;
  let across = (f32(corner & 1u) * 2.0 - 1.0) * (halfWidth + 0.5);
  // Each end reaches half a width further, which closes the corners.
  let offset = vec2f(-along.y, along.x) * across + along * select(-halfWidth, halfWidth, corner >= 2u);
  let clip = select(first, last, corner >= 2u);
  return finish(figure, clip + vec4f(offset * 2.0 / view.size * clip.w, 0.0, 0.0), figure.lineColor, vec2f(across, halfWidth));
}

@fragment
fn shade(vertex: Vertex) -> @location(0) vec4f {
  let alpha = vertex.color.a * saturate(vertex.across.y + 0.5 - abs(vertex.across.x));
  return vec4f(vertex.color.rgb * alpha, alpha);
}
