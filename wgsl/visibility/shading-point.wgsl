// Reconstructs the point that a pixel shows from the index of its quad, by intersecting the pixel's ray with the quad's
// plane. The derivatives for texture filtering are analytic, as neighbouring pixels may show other quads.

// import materials/texturing
// import meshing/pages
// import visibility/displacement

struct ShadingPoint {
  voxel: u32,
  slot: u32,
  direction: u32,
  normal: vec3f,
  // The `FaceRules` of a model's face. Other faces count as shaded, and have no other rule.
  rules: u32,
  // In the chunk's cells. It is clamped to the quad, which dilation and multisampling both reach past.
  local: vec3f,
  // Of the two, only this follows a displacement, and only as far off as shadows do.
  relative: vec3f,
  // Linear, with straight alpha, and without the tint, which is a `TintWord`.
  albedo: vec4f,
  tint: u32,
  uv: vec2f,
  // The light that its material gives.
  emission: vec3f,
  // Whether the pixel's centre is on the quad itself, and not on its dilated rim.
  isOnQuad: bool,
  // Whether the pixel's centre is within rounding of the quad's edge, or beyond it.
  isAtEdge: bool,
}

// Points are kept this far inside their quad, so that rounding never takes them into the next cell.
const MARGIN = 1e-3;

// A quad, in its chunk's cells. Cubes, models and liquids all take this form, and then share the rest of the work.
struct QuadFrame {
  // A point of the quad's plane and the plane's normal, and then the normal that lights the quad.
  planePoint: vec3f,
  planeNormal: vec3f,
  normal: vec3f,
  // A point's offset from `origin`, times `toPlace`, is its place on the quad: from 0 to `size` along each of `edges`.
  origin: vec3f,
  edges: mat2x3f,
  toPlace: mat2x3f,
  size: vec2f,
  mapping: FaceMapping,
  rules: u32,
  look: vec2u,
}

fn cubeFrame(placement: Placement, quad: vec2u) -> QuadFrame {
  let direction = placement.direction;
  let origin = vec3f(quadCell(quad.x)) + placement.axes[2] * f32(isPositive(direction));
  let normal = placement.axes[2] * select(-1.0, 1.0, isPositive(direction));
  let edges = mat2x3f(placement.axes[0], placement.axes[1]);
  let size = select(quadSize(quad.x), vec2f(1.0), HAS_SHAPES && placement.isShape);
  let look = materials[materialIndex(quad.y)].looks[direction];
  let mapping = FaceMapping(vec2f(0.0), cubeMapping(direction, look).toUv * placement.scale);
  return QuadFrame(origin, normal, normal, origin, edges, edges, size, withSlide(mapping, quad, placement), cubeRules(), look);
}

fn modelFrame(placement: Placement, quad: vec2u) -> QuadFrame {
  let face = faceOfQuad(quad, placement.direction);
  let shape = modelShape(face, vec3f(quadCell(quad.x)));
  let normal = normalize(cross(shape.edgeU, shape.edgeV));
  let edges = mat2x3f(shape.edgeU, shape.edgeV);
  let toPlace = edgeShares(shape.edgeU, shape.edgeV);
  let origin = shape.origin;
  let mapping = shapeMapping(face);
  return QuadFrame(origin, normal, normal, origin, edges, toPlace, vec2f(1.0), mapping, face.rules, face.look);
}

// A liquid's top is textured as a cube's. It is two triangles, each with a plane of its own, and is lit by the mean of
// their normals.
fn withLiquidTop(cube: QuadFrame, quad: vec2u, eye: vec3f, ray: vec3f) -> QuadFrame {
  let heights = liquidHeights(liquidQuadHeights(quad.x));
  let nearCorner = cube.origin + vec3f(0.0, heights.x - 1.0, 0.0);
  let nearNormal = vec3f(heights.x - heights.y, 1.0, heights.x - heights.z);
  let farNormal = vec3f(heights.z - heights.w, 1.0, heights.y - heights.w);
  let toEye = eye - nearCorner;
  let onNear = toEye - ray * (dot(nearNormal, toEye) * inverseSlopeOf(nearNormal, ray, -dot(nearNormal, toEye)));
  let isFar = onNear.x + onNear.z > 1.0;
  var frame = cube;
  frame.planePoint = select(nearCorner, cube.origin + vec3f(1.0, heights.w - 1.0, 1.0), isFar);
  frame.planeNormal = select(nearNormal, farNormal, isFar);
  frame.normal = normalize(nearNormal + farNormal);
  return frame;
}

// A displaced face is two triangles. The result is the parallelogram that has the one which the ray meets.
fn withDisplacement(rest: QuadFrame, quad: vec2u, placement: Placement, eye: vec3f, ray: vec3f) -> QuadFrame {
  // Each round adds a corner as the last column, so no column is picked by a variable.
  var corners = mat4x3f();
  for (var each = 0u; each < 4u; each++) {
    let corner = vec2f(vec2u(each & 1u, each >> 1u));
    let moved = rest.origin + rest.edges * corner + cornerDisplacement(quad, placement, corner);
    corners = mat4x3f(corners[1], corners[2], corners[3], moved);
  }
  // The ray passes the diagonal on the side of one of the two other corners.
  let across = cross(corners[2] - corners[1], ray);
  let isFar = dot(across, eye - corners[1]) * dot(across, corners[3] - corners[1]) > 0.0;
  var frame = rest;
  frame.origin = select(corners[0], corners[1] + corners[2] - corners[3], isFar);
  frame.edges = mat2x3f(corners[1] - frame.origin, corners[2] - frame.origin);
  frame.toPlace = edgeShares(frame.edges[0], frame.edges[1]);
  frame.planePoint = frame.origin;
  frame.planeNormal = cross(frame.edges[0], frame.edges[1]);
  frame.normal = normalize(cross(corners[3] - corners[0], corners[2] - corners[1]) + rest.normal * 1e-9);
  return frame;
}

// A ray just outside a quad that is seen edge on may miss its plane, so it is made to approach. `height` is how far the
// plane lies along its normal.
fn inverseSlopeOf(normal: vec3f, ray: vec3f, height: f32) -> f32 {
  let approach = select(-1.0, 1.0, height > 0.0);
  return approach / max(dot(normal, ray) * approach, 1e-6);
}

// Where a pixel's ray meets a quad's plane, in the chunk's cells, and how its place on the quad changes from one pixel
// to the next.
struct Hit {
  local: vec3f,
  perPixel: mat2x2f,
}

fn hitPlane(frame: QuadFrame, eye: vec3f, ray: vec3f, toCells: f32) -> Hit {
  let height = dot(frame.planeNormal, frame.planePoint - eye);
  let inverseSlope = inverseSlopeOf(frame.planeNormal, ray, height);
  let distance = height * inverseSlope;
  let perX = view.rayPerX * distance + view.originPerX * toCells;
  let perY = view.rayPerY * distance + view.originPerY * toCells;
  let alongRay = ray * frame.toPlace * inverseSlope;
  return Hit(eye + ray * distance, mat2x2f(
    perX * frame.toPlace - alongRay * dot(frame.planeNormal, perX),
    perY * frame.toPlace - alongRay * dot(frame.planeNormal, perY),
  ));
}

fn shadingPointAt(index: u32, pixel: vec2f) -> ShadingPoint {
  let quad = quads[index];
  let placement = placementOf(pages[index >> PAGE_SHIFT].info);
  let toCells = 1.0 / placement.scale;
  let eye = (rayStart(pixel) - placement.origin) * toCells;
  let ray = rayThrough(pixel);
  let isShape = HAS_SHAPES && placement.isShape;
  let isLiquidTop = isShape && isLiquidQuad(quad) && placement.direction == POSITIVE_Y;
  var frame = cubeFrame(placement, quad);
  if (isShape && !isLiquidQuad(quad)) {
    frame = modelFrame(placement, quad);
  } else if (isLiquidTop) {
    frame = withLiquidTop(frame, quad, eye, ray);
  }
  let rest = frame;
  let hasMoved = isDisplaced(traitsOf(quad.y)) && isShape && !isLiquidQuad(quad);
  if (hasMoved) {
    frame = withDisplacement(rest, quad, placement, eye, ray);
  }
  let hit = hitPlane(frame, eye, ray, toCells);
  let place = (hit.local - frame.origin) * frame.toPlace;
  let within = clamp(place, vec2f(MARGIN), frame.size - MARGIN);
  var local = rest.origin + rest.edges * within - select(rest.normal, vec3f(0.0), isLiquidTop) * MARGIN;
  if (isLiquidTop) {
    local.y = clamp(hit.local.y, frame.origin.y - 1.0 + MARGIN, frame.origin.y - MARGIN);
  }

  var relative = placement.origin + local * placement.scale;
  if (hasMoved) {
    let isInMovingMap = 1.0 - smoothstep(0.7, 1.0, length(relative) / max(view.displacedReach, 1e-3));
    relative += (frame.origin + frame.edges * within - local) * isInMovingMap;
  }

  // A cube's quad covers many cells, so each of them makes its choice here.
  if (HAS_TEXTURES && !isShape && traitsHasChoices(traitsOf(quad.y)) != 0u) {
    let chosen = cubeFrame(placement, vec2u(quad.x, chosenVoxel(quad.y, vec3u(local))));
    frame.look = chosen.look;
    frame.mapping = chosen.mapping;
  }
  let onTexture = pointOnFace(frame.mapping, within, frame.size, hit.perPixel);
  // In Metal, `|` makes an int of two bools, which a constructor refuses. A `let` turns the int back into a bool.
  let isOnQuad = placement.isShape | (all(place >= vec2f(0.0)) & all(place < frame.size));
  return ShadingPoint(
    quad.y,
    placement.slot,
    placement.direction,
    frame.normal,
    frame.rules,
    local,
    relative,
    albedoAt(quad.y, frame.look, onTexture),
    frame.look.y,
    onTexture.uv,
    vec3f(0.0),
    isOnQuad,
    any(place != within),
  );
}
