// Where one quad of any kind lies on the screen.

// import culling/pixel-box
// import meshing/placement
// import meshing/shape-quads

// How far outside a quad the centre of a pixel that it is drawn in may lie.
const FOOTPRINT_MARGIN = select(0.1, 0.5, SAMPLE_COUNT > 1u);

// A quad's corners, relative to the camera. It faces along `edgeU × edgeV`.
fn placedShape(quad: vec2u, placement: Placement) -> QuadShape {
  let direction = placement.direction;
  let corner = vec3f(quadCell(quad.x)) + select(vec3f(0.0), placement.axes[2], isPositive(direction));
  let alongU = placement.axes[0] * quadSize(quad.x).x;
  let alongV = placement.axes[1] * quadSize(quad.x).y;
  let swaps = windsFromV(direction);
  var shape = QuadShape(corner, select(alongU, alongV, swaps), select(alongV, alongU, swaps), 0.0);
  if (placement.isShape) {
    shape = shapeOfQuad(quad, faceOfQuad(quad, direction), direction);
  }
  let scale = placement.scale;
  return QuadShape(placement.origin + shape.origin * scale, shape.edgeU * scale, shape.edgeV * scale, shape.twist);
}

fn facesCamera(shape: QuadShape) -> bool {
  return dot(meanNormalOf(shape), rayTo(cornerOf(shape, vec2f(0.5)))) < 0.0;
}

struct QuadFootprint {
  pixels: PixelBox,
  // The depth of the nearest point.
  nearest: f32,
}

fn footprintOfQuad(shape: QuadShape) -> QuadFootprint {
  // A column each for x, y, z and w, with the corners in order around the quad.
  let corners = transpose(view.clipFromRelative * mat4x4f(
    vec4f(shape.origin, 1.0),
    vec4f(cornerOf(shape, vec2f(1.0, 0.0)), 1.0),
    vec4f(cornerOf(shape, vec2f(1.0)), 1.0),
    vec4f(cornerOf(shape, vec2f(0.0, 1.0)), 1.0),
  ));
  // The near plane clips the edge from each corner to the next. The ends of what is left outline the quad.
  let ahead = corners[3] - corners[2];
  let crossing = ahead / select(ahead - ahead.yzwx, vec4f(1.0), ahead == ahead.yzwx);
  let isKept = (ahead > vec4f(0.0)) | (ahead.yzwx > vec4f(0.0));
  let starts = alongEdges(corners, select(crossing, vec4f(0.0), ahead > vec4f(0.0)));
  let ends = alongEdges(corners, select(crossing, vec4f(1.0), ahead.yzwx > vec4f(0.0)));
  let rangeX = keptRange(starts[0], ends[0], isKept);
  let rangeY = keptRange(starts[1], ends[1], isKept);
  var pixels = pixelsAround(rangeX.xyxy, rangeY.xyxy, FOOTPRINT_MARGIN);
  pixels.count *= i32(any(isKept));
  return QuadFootprint(pixels, keptRange(starts[2], ends[2], isKept).y);
}

// The points at `shares` of the way along each edge: a column each for x and y in pixels, and for depth.
fn alongEdges(corners: mat4x4f, shares: vec4f) -> mat3x4f {
  let inverseW = 1.0 / max(mix(corners[3], corners[3].yzwx, shares), vec4f(1e-6));
  let half = vec2f(view.size) * 0.5;
  return mat3x4f(
    (1.0 + mix(corners[0], corners[0].yzwx, shares) * inverseW) * half.x,
    (1.0 - mix(corners[1], corners[1].yzwx, shares) * inverseW) * half.y,
    mix(corners[2], corners[2].yzwx, shares) * inverseW,
  );
}

fn keptRange(starts: vec4f, ends: vec4f, isKept: vec4<bool>) -> vec2f {
  let low = rangeOf(select(vec4f(1e9), min(starts, ends), isKept), 0.0).x;
  return vec2f(low, rangeOf(select(vec4f(-1e9), max(starts, ends), isKept), 0.0).y);
}
