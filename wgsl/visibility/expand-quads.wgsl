// Vertex pulling: expands packed quads into vertices, with no vertex buffer. An instance is a batch of the quads that
// list-draws listed, and the vertex index picks the quad and its corner. The zeros that pad a list collapse to a point.

// import visibility/quad-corners

fn pull(vertex: u32, instance: u32) -> Pulled {
  let at = instance * BATCH_QUADS + (vertex >> 2u);
  return pullQuad(quadOfPair(drawnQuads[at >> 1u], at), vertex);
}

@vertex
fn opaque(@builtin(vertex_index) vertex: u32, @builtin(instance_index) instance: u32) -> Varyings {
  let pulled = pull(vertex, instance);
  return project(pulled, cubeCorner(pulled, true), true);
}

// Cutout quads are not dilated, as that would only thicken foliage.
@vertex
fn cutout(@builtin(vertex_index) vertex: u32, @builtin(instance_index) instance: u32) -> Varyings {
  let pulled = pull(vertex, instance);
  return project(pulled, anyCorner(pulled, false), true);
}

const PANE_LIFT_PIXELS = 0.4;

// The backs of translucent quads show only from inside their liquid. Dilated quads overlap and would blend twice, so
// the fragment shaders keep the one that the pixel's centre is on. That cannot work with multisampling, which goes
// without.
fn translucentCorner(pulled: Pulled, isWanted: bool) -> Varyings {
  var corner = anyCorner(pulled, SAMPLE_COUNT == 1u);
  // A pane lies in the plane of its wall, and must be in front of that wall's dilated rim.
  corner.position -= normalize(rayTo(corner.position)) * (PANE_LIFT_PIXELS * pixelSizeAt(corner.position));
  let isSeen = (dot(corner.normal, rayTo(corner.anchor)) < 0.0) | (pulled.quad.y == view.liquid);
  return project(pulled, corner, isSeen & isWanted);
}

fn isMirror(pulled: Pulled) -> bool {
  return (view.hasReflections != 0u) & (traitsLiquid(traitsOf(pulled.quad.y)) != 0u);
}

@vertex
fn translucent(@builtin(vertex_index) vertex: u32, @builtin(instance_index) instance: u32) -> Varyings {
  return translucentCorner(pull(vertex, instance), true);
}

// This entry point and the next divide the translucent quads between them, so that glass does not run the water shader.
@vertex
fn mirrors(@builtin(vertex_index) vertex: u32, @builtin(instance_index) instance: u32) -> Varyings {
  let pulled = pull(vertex, instance);
  return translucentCorner(pulled, isMirror(pulled));
}

@vertex
fn withoutMirrors(@builtin(vertex_index) vertex: u32, @builtin(instance_index) instance: u32) -> Varyings {
  let pulled = pull(vertex, instance);
  return translucentCorner(pulled, !isMirror(pulled));
}
