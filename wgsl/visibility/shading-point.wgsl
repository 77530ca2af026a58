// Reconstructs the point that a pixel shows from the index of its quad, by intersecting the pixel's ray with the quad's
// plane. The derivatives for texture filtering are analytic, as neighbouring pixels may show other quads.

// import materials/texturing
// import meshing/pages
// import meshing/placement
// import meshing/shape-quads

struct ShadingPoint {
  voxel: u32,
  slot: u32,
  direction: u32,
  isPlant: bool,
  // In the chunk's cells. It is clamped to the quad, which dilation and multisampling both reach past.
  local: vec3f,
  relative: vec3f,
  // Linear, with straight alpha.
  albedo: vec4f,
  // Whether the pixel's centre is on the quad itself, and not on its dilated rim.
  isOnQuad: bool,
  // Whether it is within rounding of the quad's edge, or beyond it.
  isAtEdge: bool,
  // How many texels one pixel covers.
  footprint: f32,
}

// Where a pixel's ray meets a quad's plane, in the chunk's cells, and how far that moves from one pixel to the next.
struct Hit {
  local: vec3f,
  perPixelX: vec3f,
  perPixelY: vec3f,
  isPlant: bool,
}

fn hitPlane(placement: Placement, pixel: vec2f, point: vec3f, normal: vec3f) -> Hit {
  let ray = rayThrough(pixel);
  let eye = -placement.origin / placement.scale;
  let height = dot(normal, point - eye);
  // A ray just outside a quad that is seen edge on may miss its plane, so it is made to approach.
  let approach = select(-1.0, 1.0, height > 0.0);
  let inverseSlope = approach / max(dot(normal, ray) * approach, 1e-6);
  let distance = height * inverseSlope;
  return Hit(
    eye + ray * distance,
    (view.rayPerX - ray * (dot(normal, view.rayPerX) * inverseSlope)) * distance,
    (view.rayPerY - ray * (dot(normal, view.rayPerY) * inverseSlope)) * distance,
    false,
  );
}

fn hitQuad(placement: Placement, quad: vec2u, pixel: vec2f) -> Hit {
  let cell = vec3f(quadCell(quad.x));
  var point = cell + f32(isPositive(placement.direction));
  var normal = placement.axes[2];
  var placed = PlacedFace(ShapeFace(), false, vec3f(0.0), vec3f(1.0));
  if (placement.isShape) {
    placed = placedFace(quad, placement.direction);
    point = cell + placed.offset + placed.face.origin * placed.scale;
    normal = cross(placed.face.edgeU, placed.face.edgeV);
  }
  let hit = hitPlane(placement, pixel, point, normal);
  // A plant is textured as if it had not been shrunk and moved.
  let stretch = 1.0 / placed.scale;
  let local = cell + (hit.local - cell - placed.offset) * stretch;
  return Hit(local, hit.perPixelX * stretch, hit.perPixelY * stretch, placed.isPlant);
}

fn shadingPointAt(index: u32, pixel: vec2f) -> ShadingPoint {
  let quad = quads[index];
  let placement = placementOf(pages[index >> PAGE_SHIFT].info);
  let hit = hitQuad(placement, quad, pixel);
  let axes = mat2x3f(placement.axes[0], placement.axes[1]);
  let size = select(quadSize(quad.x), vec2f(1.0), placement.isShape);
  let low = vec3f(quadCell(quad.x));
  let local = clamp(hit.local, low + 1e-3, low + axes * size + placement.axes[2] - 1e-3);

  let onFace = (hit.local - low) * axes;
  let isOnQuad = placement.isShape | (all(onFace >= vec2f(0.0)) & all(onFace < size));
  let isAtEdge = any(onFace < vec2f(1e-3)) | any(onFace > size - 1e-3);

  let toBlocks = axes * placement.scale;
  let place = (local - low) * toBlocks;
  let point = FacePoint(place, size * placement.scale, hit.perPixelX * toBlocks, hit.perPixelY * toBlocks);
  let albedo = albedoAt(quad.y, placement.direction, point);
  let footprint = footprintAt(point);
  let relative = placement.origin + local * placement.scale;
  return ShadingPoint(
    quad.y,
    placement.slot,
    placement.direction,
    hit.isPlant,
    local,
    relative,
    albedo,
    isOnQuad,
    isAtEdge,
    max(footprint.x, footprint.y),
  );
}
