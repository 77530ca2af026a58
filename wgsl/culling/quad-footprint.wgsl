// Where one quad of any kind lies on the screen.

// import culling/pixel-box
// import meshing/placement
// import meshing/shape-quads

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
  shape = QuadShape(placement.origin + shape.origin * scale, shape.edgeU * scale, shape.edgeV * scale, shape.twist);
  if (mayBeDisplaced(quad, placement)) {
    shape = coverOfDisplaced(shape);
  }
  return shape;
}

// Culling does not run materials. So it takes such a quad to face any way, and to lie anywhere within reach.
fn mayBeDisplaced(quad: vec2u, placement: Placement) -> bool {
  return placement.isShape & (traitsIsDisplaced(traitsOf(quad.y)) != 0u) & (view.displacement > 0.0);
}

// A square that faces the camera, and hides all of the sphere that a displaced quad can reach.
fn coverOfDisplaced(shape: QuadShape) -> QuadShape {
  let center = cornerOf(shape, vec2f(0.5));
  let diagonal = max(length(shape.edgeU + shape.edgeV), length(shape.edgeU - shape.edgeV));
  let radius = diagonal * 0.5 + view.displacement * sqrt(3.0);
  let ahead = normalize(rayThrough(vec2f(view.size) * 0.5));
  let depth = select(dot(center, ahead), 1e9, isOrthographic());
  // A sphere that reaches the camera may cover anything.
  let isAround = depth < radius * 2.0;
  let side = select(radius * (1.0 + 2.0 * length(cross(center, ahead)) / depth), 1e4, isAround);
  let middle = select(center - ahead * radius, ahead * (aheadAt(1.0) * 1.001), isAround);
  let right = normalize(view.rayPerX + view.originPerX) * side;
  let down = normalize(view.rayPerY + view.originPerY) * side;
  return QuadShape(middle - right - down, down * 2.0, right * 2.0, 0.0);
}

fn facesCamera(shape: QuadShape) -> bool {
  return dot(meanNormalOf(shape), rayTo(cornerOf(shape, vec2f(0.5)))) < 0.0;
}

struct QuadFootprint {
  pixels: PixelBox,
  // The depth of the nearest point.
  nearest: f32,
}

// A box in normalised device coordinates.
struct Extent {
  low: vec2f,
  high: vec3f,
}

// Adds the part of an edge that is beyond the near plane. The edge's end is left to the next edge.
fn withEdge(extent: Extent, start: vec4f, end: vec4f) -> Extent {
  let ahead = vec2f(start.w - start.z, end.w - end.z);
  var result = extent;
  if (ahead.x > 0.0) {
    result = withPoint(result, start);
  }
  if ((ahead.x > 0.0) != (ahead.y > 0.0)) {
    result = withPoint(result, mix(start, end, ahead.x / (ahead.x - ahead.y)));
  }
  return result;
}

fn withPoint(extent: Extent, clip: vec4f) -> Extent {
  let point = clip.xyz * (1.0 / max(clip.w, 1e-6));
  return Extent(min(extent.low, point.xy), max(extent.high, point));
}

fn footprintOfQuad(shape: QuadShape) -> QuadFootprint {
  let first = view.clipFromRelative * vec4f(shape.origin, 1.0);
  let endU = view.clipFromRelative * vec4f(cornerOf(shape, vec2f(1.0, 0.0)), 1.0);
  let last = view.clipFromRelative * vec4f(cornerOf(shape, vec2f(1.0)), 1.0);
  let endV = view.clipFromRelative * vec4f(cornerOf(shape, vec2f(0.0, 1.0)), 1.0);
  var extent = Extent(vec2f(1e9), vec3f(-1e9));
  extent = withEdge(withEdge(extent, first, endU), endU, last);
  extent = withEdge(withEdge(extent, last, endV), endV, first);

  let xs = (1.0 + vec2f(extent.low.x, extent.high.x)) * (0.5 * f32(view.size.x));
  let ys = (1.0 - vec2f(extent.low.y, extent.high.y)) * (0.5 * f32(view.size.y));
  // The margin covers dilation, or the distance from a pixel's centre to its samples.
  var pixels = pixelsAround(xs.xyxy, ys.xyxy, select(0.1, 0.5, SAMPLE_COUNT > 1u));
  // A quad that lies wholly before the near plane has added no point.
  pixels.count *= i32(extent.low.x <= extent.high.x);
  return QuadFootprint(pixels, extent.high.z);
}
