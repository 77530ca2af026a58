// Vertex pulling: expands packed quads into vertices, with no vertex buffer. An instance is a batch of the quads that
// list-draws listed, and the vertex index picks the list, the quad and its corner. The zeros that pad a list collapse
// to a point.

// import visibility/cutout-corners

// The start of `ListDraws`.
@bind var<uniform> listStarts: vec4u;

fn pull(vertex: u32, instance: u32) -> Pulled {
  let at = listStarts[vertex / (4u * BATCH_QUADS)] * 2u + instance * BATCH_QUADS + (vertex >> 2u) % BATCH_QUADS;
  return pullQuad(quadOfPair(drawnQuads[at >> 1u], at), vertex);
}

@vertex
fn opaque(@builtin(vertex_index) vertex: u32, @builtin(instance_index) instance: u32) -> Varyings {
  let pulled = pull(vertex, instance);
  return project(pulled, cubeCorner(pulled, true));
}

// Cutout quads are not dilated, as that would only thicken foliage.
@vertex
fn cutout(@builtin(vertex_index) vertex: u32, @builtin(instance_index) instance: u32) -> CutoutVaryings {
  let pulled = pull(vertex, instance);
  return withAlphaTest(pulled, project(pulled, anyCorner(pulled, false)));
}

const PANE_LIFT_PIXELS = 0.4;

// Dilated quads overlap and would blend twice, so the fragment shaders keep the one that the pixel's centre is on. That
// cannot work with multisampling, which goes without.
@vertex
fn translucent(@builtin(vertex_index) vertex: u32, @builtin(instance_index) instance: u32) -> Varyings {
  let pulled = pull(vertex, instance);
  let corner = anyCorner(pulled, SAMPLE_COUNT == 1u);
  // A pane lies in the plane of its wall, and must be in front of that wall's dilated rim.
  return project(pulled, corner - normalize(rayTo(corner)) * (PANE_LIFT_PIXELS * pixelSizeAt(corner)));
}
