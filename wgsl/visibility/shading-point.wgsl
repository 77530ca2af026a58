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
  normal: vec3f,
  // The `FaceRules` of a model's face. Other faces count as shaded, and have no other rule.
  rules: u32,
  // In the chunk's cells. It is clamped to the quad, which dilation and multisampling both reach past.
  local: vec3f,
  relative: vec3f,
  // Linear, with straight alpha, and without the tint, which is a `TintWord`.
  albedo: vec4f,
  tint: u32,
  // Whether the pixel's centre is on the quad itself, and not on its dilated rim.
  isOnQuad: bool,
  // Whether the pixel's centre is within rounding of the quad's edge, or beyond it.
  isAtEdge: bool,
  // How many texels one pixel covers.
  footprint: f32,
}

// Points are kept this far inside their quad, so that rounding never takes them into the next cell.
const MARGIN = 1e-3;

// Where a pixel's ray meets a plane, in the chunk's cells, and how far that moves from one pixel to the next.
struct Hit {
  local: vec3f,
  perPixelX: vec3f,
  perPixelY: vec3f,
}

fn hitPlane(placement: Placement, pixel: vec2f, point: vec3f, normal: vec3f) -> Hit {
  let ray = rayThrough(pixel);
  let toCells = 1.0 / placement.scale;
  let eye = (rayStart(pixel) - placement.origin) * toCells;
  let height = dot(normal, point - eye);
  // A ray just outside a quad that is seen edge on may miss its plane, so it is made to approach.
  let approach = select(-1.0, 1.0, height > 0.0);
  let inverseSlope = approach / max(dot(normal, ray) * approach, 1e-6);
  let distance = height * inverseSlope;
  let perX = view.rayPerX * distance + view.originPerX * toCells;
  let perY = view.rayPerY * distance + view.originPerY * toCells;
  return Hit(
    eye + ray * distance,
    perX - ray * (dot(normal, perX) * inverseSlope),
    perY - ray * (dot(normal, perY) * inverseSlope),
  );
}

// A point on a quad, before its texture is sampled.
struct QuadPoint {
  local: vec3f,
  normal: vec3f,
  rules: u32,
  look: vec2u,
  texture: TexturePoint,
  // The pixel's centre, along the edges of a quad of `size`. It is not clamped.
  place: vec2f,
  size: vec2f,
}

// A point on a face of `size` cells that is textured by its place, as cubes and liquids are.
fn blockPoint(placement: Placement, quad: vec2u, hit: Hit, size: vec2f, normal: vec3f) -> QuadPoint {
  let axes = mat2x3f(placement.axes[0], placement.axes[1]);
  let low = vec3f(quadCell(quad.x));
  let local = clamp(hit.local, low + MARGIN, low + axes * size + placement.axes[2] - MARGIN);
  let toBlocks = axes * placement.scale;
  let perPixel = mat2x2f(hit.perPixelX * toBlocks, hit.perPixelY * toBlocks);
  let look = materials[materialIndex(quad.y)].looks[placement.direction];
  let texture = pointOnCube(placement.direction, look, (local - low) * toBlocks, size * placement.scale, perPixel);
  let rules = cubeRules();
  return QuadPoint(local, normal, rules, look, texture, (hit.local - low) * axes, size);
}

fn cubePoint(placement: Placement, quad: vec2u, pixel: vec2f) -> QuadPoint {
  let corner = vec3f(quadCell(quad.x)) + f32(isPositive(placement.direction));
  let hit = hitPlane(placement, pixel, corner, placement.axes[2]);
  return blockPoint(placement, quad, hit, quadSize(quad.x), vec3f(normalOf(placement.direction)));
}

fn shapePoint(placement: Placement, quad: vec2u, pixel: vec2f) -> QuadPoint {
  let face = faceOfQuad(quad, placement.direction);
  let shape = shapeOfQuad(quad, face, placement.direction);
  let normal = normalize(cross(shape.edgeU, shape.edgeV));
  var hit = hitPlane(placement, pixel, shape.origin, normal);
  let toShares = edgeShares(shape.edgeU, shape.edgeV);
  let shares = (hit.local - shape.origin) * toShares;
  if (isLiquidQuad(quad)) {
    // A twisted surface is two triangles, each with a plane of its own. It is lit by the mean of their normals.
    let rise = vec3f(0.0, shape.twist, 0.0);
    let farNormal = normalize(cross(shape.edgeU + rise, shape.edgeV + rise));
    if (shares.x + shares.y > 1.0) {
      hit = hitPlane(placement, pixel, cornerOf(shape, vec2f(1.0)), farNormal);
    }
    return blockPoint(placement, quad, hit, vec2f(1.0), normalize(normal + farNormal));
  }
  let within = clamp(shares, vec2f(MARGIN), vec2f(1.0 - MARGIN));
  let texture = pointOnShape(face, within, mat2x2f(hit.perPixelX * toShares, hit.perPixelY * toShares));
  let local = cornerOf(shape, within) - normal * MARGIN;
  return QuadPoint(local, normal, face.rules, face.look, texture, shares, vec2f(1.0));
}

fn shadingPointAt(index: u32, pixel: vec2f) -> ShadingPoint {
  let quad = quads[index];
  let placement = placementOf(pages[index >> PAGE_SHIFT].info);
  var point: QuadPoint;
  if (HAS_SHAPES && placement.isShape) {
    point = shapePoint(placement, quad, pixel);
  } else {
    point = cubePoint(placement, quad, pixel);
  }
  let albedo = albedoAt(quad.y, point.look, point.texture);
  // In Metal, `|` makes an int of two bools, which a constructor refuses. A `let` turns the int back into a bool.
  let isOnQuad = placement.isShape | (all(point.place >= vec2f(0.0)) & all(point.place < point.size));
  let isAtEdge = any(point.place < vec2f(MARGIN)) | any(point.place > point.size - MARGIN);
  return ShadingPoint(
    quad.y,
    placement.slot,
    placement.direction,
    point.normal,
    point.rules,
    point.local,
    placement.origin + point.local * placement.scale,
    albedo.color,
    point.look.y,
    isOnQuad,
    isAtEdge,
    albedo.footprint,
  );
}
