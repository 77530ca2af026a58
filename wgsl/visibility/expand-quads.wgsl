// Vertex pulling: expands packed quads into vertices, with no vertex buffer. An instance is a batch of the quads that
// list-draws listed, and the vertex index picks the quad and its corner. The zeros that pad a list collapse to a point.

// import meshing/pages
// import meshing/placement
// import meshing/shape-quads
// import visibility/varyings

@bind var<storage, read> drawnQuads: array<u32>;

struct Pulled {
  index: u32,
  quad: vec2u,
  placement: Placement,
  // 0 or 1 along each of the quad's edges.
  corner: vec2f,
}

fn pull(vertex: u32, instance: u32) -> Pulled {
  let index = drawnQuads[instance * BATCH_QUADS + (vertex >> 2u)];
  let corner = vec2f(vec2u(vertex) & vec2u(1u, 2u)) * vec2f(1.0, 0.5);
  return Pulled(index, quads[index], placementOf(pages[index >> PAGE_SHIFT].info), corner);
}

// Relative to the camera.
struct Corner {
  position: vec3f,
  // The quad's plane. All four corners must agree on which side of it the camera is, even if the quad is twisted.
  normal: vec3f,
  anchor: vec3f,
}

fn cubeCorner(pulled: Pulled, isDilated: bool) -> Corner {
  let placement = pulled.placement;
  // Triangles wind counter-clockwise from outside. For +x, +y and -z, that takes v before u.
  let swaps = isPositive(placement.direction) == (placement.direction < POSITIVE_Z);
  let corner = select(pulled.corner, pulled.corner.yx, swaps);
  var point = firstCorner(placement, pulled.quad.x) + vec3f(corner * quadSize(pulled.quad.x) * placement.scale, 0.0);
  if (isDilated) {
    point = dilateCorner(point, corner * 2.0 - 1.0, placement.scale);
  }
  return Corner(placement.axes * point, vec3f(normalOf(placement.direction)), placement.axes * point);
}

fn shapeCorner(pulled: Pulled) -> Corner {
  let direction = pulled.placement.direction;
  let shape = shapeOfQuad(pulled.quad, faceOfQuad(pulled.quad, direction), direction);
  let position = pulled.placement.origin + cornerOf(shape, pulled.corner) * pulled.placement.scale;
  let rise = vec3f(0.0, shape.twist * 0.5, 0.0);
  let normal = cross(shape.edgeU + rise, shape.edgeV + rise);
  return Corner(position, normal, pulled.placement.origin + cornerOf(shape, vec2f(0.5)));
}

fn anyCorner(pulled: Pulled, isDilated: bool) -> Corner {
  if (pulled.placement.isShape) {
    return shapeCorner(pulled);
  }
  return cubeCorner(pulled, isDilated);
}

fn project(pulled: Pulled, corner: Corner, shown: bool) -> Varyings {
  let clip = view.clipFromRelative * vec4f(corner.position, 1.0);
  return Varyings(select(vec4f(2.0, 2.0, 2.0, 1.0), clip, (pulled.index != 0u) & shown), pulled.index);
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

// The backs of translucent quads show only from inside their liquid. Dilated quads overlap and would blend twice, so
// the fragment shaders keep the one that the pixel's centre is on. That cannot work with multisampling, which goes
// without.
@vertex
fn translucent(@builtin(vertex_index) vertex: u32, @builtin(instance_index) instance: u32) -> Varyings {
  let pulled = pull(vertex, instance);
  let corner = anyCorner(pulled, SAMPLE_COUNT == 1u);
  return project(pulled, corner, (dot(corner.normal, corner.anchor) < 0.0) | (pulled.quad.y == view.liquid));
}
