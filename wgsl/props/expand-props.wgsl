// Expands each listed prop into its bounding box. Only the back faces are drawn, so it shows even with the camera
// inside.

// import props/props

@bind var<storage, read> drawnProps: array<u32>;

// The corners of each side, counter-clockwise from outside.
const SIDES = array(
  vec4u(1u, 3u, 7u, 5u),
  vec4u(0u, 4u, 6u, 2u),
  vec4u(2u, 6u, 7u, 3u),
  vec4u(0u, 1u, 5u, 4u),
  vec4u(4u, 5u, 7u, 6u),
  vec4u(0u, 2u, 3u, 1u),
);
const TRIANGLES = array(0u, 1u, 2u, 0u, 2u, 3u);

fn boxVertex(vertex: u32, index: u32) -> PropVaryings {
  let corner = SIDES[vertex / 6u % 6u][TRIANGLES[vertex % 6u]];
  return PropVaryings(view.clipFromRelative * vec4f(propCorner(props[index], corner), 1.0), index);
}

// The box is moved a little further away, so that its depth is behind even a face that lies on its back.
@vertex
fn main(@builtin(vertex_index) vertex: u32) -> PropVaryings {
  var out = boxVertex(vertex, drawnProps[vertex / BOX_VERTICES]);
  out.clip.z *= 0.999;
  return out;
}

// For a shadow map. The fragment shader finds the depth, so the box is put where nothing clips it.
@vertex
fn unclipped(@builtin(vertex_index) vertex: u32) -> PropVaryings {
  var out = boxVertex(vertex, drawnProps[vertex / BOX_VERTICES]);
  out.clip.z = 0.5;
  return out;
}
