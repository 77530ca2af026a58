// The corners of a listed quad, for the vertex shaders of the picture and of the shadow maps. They are relative to
// the camera.

// import culling/quad-pairs
// import meshing/pages
// import visibility/displacement
// import visibility/varyings

@bind var<storage, read> drawnQuads: array<u32>;

struct Pulled {
  index: u32,
  quad: vec2u,
  placement: Placement,
  // 0 or 1 along each of the quad's edges.
  corner: vec2f,
}

fn pullQuad(index: u32, vertex: u32) -> Pulled {
  let corner = vec2f(vec2u(vertex) & vec2u(1u, 2u)) * vec2f(1.0, 0.5);
  return Pulled(index, quads[index], placementOf(pages[index >> PAGE_SHIFT].info), corner);
}

// Where two LODs meet on flat ground, the top of a skirt lies exactly in the ground, and dilation or rounding would
// show it as a dotted line. So a skirt is lowered by as much as dilation makes up for, and moved a pixel further away.
// `corner` is in face space, where a skirt's v is the world's y.
fn skirtShift(placement: Placement, corner: vec3f) -> vec3f {
  let drop = min(2.0 * DILATION_PIXELS * pixelSizeAt(corner), placement.scale * MAX_DILATION_CELLS);
  let onePixelAway = corner * view.pixelAngle + toFaceAxes(view.ray, placement.direction) * view.pixelWidth;
  return onePixelAway - vec3f(0.0, drop, 0.0);
}

fn isSkirt(placement: Placement, geometry: u32) -> bool {
  let layer = select(quadZ(geometry), quadX(geometry), placement.direction < POSITIVE_Y);
  return placement.facesOtherLod & (layer == select(0u, CHUNK_MASK, isPositive(placement.direction)));
}

// 0 or 1 along u and v. Triangles wind counter-clockwise from outside.
fn placeOnCube(pulled: Pulled) -> vec2f {
  return select(pulled.corner, pulled.corner.yx, windsFromV(pulled.placement.direction));
}

fn cubeCorner(pulled: Pulled, isDilated: bool) -> vec3f {
  let placement = pulled.placement;
  let corner = placeOnCube(pulled);
  let exact = firstCorner(placement, pulled.quad.x) + vec3f(corner * quadSize(pulled.quad.x) * placement.scale, 0.0);
  var point = exact;
  if (isDilated) {
    point = dilateCorner(exact, corner * 2.0 - 1.0, placement);
    point += skirtShift(placement, exact) * f32(isSkirt(placement, pulled.quad.x));
  }
  return fromFaceAxes(point, placement.direction);
}

fn shapeCorner(pulled: Pulled) -> vec3f {
  let direction = pulled.placement.direction;
  let shape = shapeOfQuad(pulled.quad, faceOfQuad(pulled.quad, direction), direction);
  var corner = cornerOf(shape, pulled.corner);
  if (isDisplaced(traitsOf(pulled.quad.y)) && !isLiquidQuad(pulled.quad)) {
    corner += cornerDisplacement(pulled.quad, pulled.placement, pulled.corner);
  }
  return pulled.placement.origin + corner * pulled.placement.scale;
}

fn anyCorner(pulled: Pulled, isDilated: bool) -> vec3f {
  if (pulled.placement.isShape) {
    return shapeCorner(pulled);
  }
  return cubeCorner(pulled, isDilated);
}

// Quad 0 pads the lists, and is put behind the camera.
fn project(pulled: Pulled, corner: vec3f) -> Varyings {
  let clip = view.clipFromRelative * vec4f(corner, 1.0);
  return Varyings(vec4f(clip.xyz, select(-1.0, clip.w, pulled.index != 0u)), pulled.index);
}
