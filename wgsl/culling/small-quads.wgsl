// Small-primitive culling: drops the quads that cover no sample, or only samples where something nearer is drawn. It is
// used with multisampling. Without that, the software rasteriser takes the small quads instead.
//
// It runs in the late phase, and takes quads out of `visible` and `selected`. One invocation does one part of a page.

// import common/bits
// import culling/box-tests
// import culling/page-queue
// import culling/pixel-box
// import meshing/placement

@bind var depth: DepthTexture;

// Larger quads are drawn untested.
const MAX_TESTED_PIXELS = 24;
// The distance from a pixel's centre to its samples, plus the rasteriser's rounding of a vertex.
const SAMPLE_REACH = 0.375 + 0.04;

// A quad's corners on screen, as the vertex shader will place them: a column each for x, y and depth.
fn screenCorners(geometry: u32, placement: Placement, clipFromFace: mat4x4f) -> mat3x4f {
  let first = firstCorner(placement, geometry);
  let size = quadSize(geometry) * placement.scale;
  return transpose(mat4x3f(
    toScreen(clipFromFace * vec4f(dilateCorner(first, vec2f(-1.0, -1.0), placement), 1.0)),
    toScreen(clipFromFace * vec4f(dilateCorner(first + vec3f(size.x, 0.0, 0.0), vec2f(1.0, -1.0), placement), 1.0)),
    toScreen(clipFromFace * vec4f(dilateCorner(first + vec3f(0.0, size.y, 0.0), vec2f(-1.0, 1.0), placement), 1.0)),
    toScreen(clipFromFace * vec4f(dilateCorner(first + vec3f(size, 0.0), vec2f(1.0, 1.0), placement), 1.0)),
  ));
}

// A separating-axis test: the range that a quad's corners take up along the normal of one of its edges.
struct EdgeInterval {
  across: vec2f,
  range: vec2f,
}

fn intervalAcross(edge: vec2f, xs: vec4f, ys: vec4f) -> EdgeInterval {
  let margin = SAMPLE_REACH * (abs(edge.x) + abs(edge.y));
  return EdgeInterval(vec2f(edge.y, -edge.x), rangeOf(xs * edge.y - ys * edge.x, margin));
}

fn isInInterval(interval: EdgeInterval, point: vec2f) -> bool {
  let place = dot(interval.across, point);
  return (place >= interval.range.x) & (place <= interval.range.y);
}

// Whether the quad may cover a sample at which nothing nearer is drawn. Far away, most quads cover none at all.
fn mayShow(corners: mat3x4f) -> bool {
  let xs = corners[0];
  let ys = corners[1];
  let nearest = rangeOf(corners[2], 0.0).y * 1.00001;
  let pixels = pixelsAround(xs, ys, SAMPLE_REACH);
  let alongU = intervalAcross(vec2f(xs[1] - xs[0], ys[1] - ys[0]), xs, ys);
  let alongV = intervalAcross(vec2f(xs[2] - xs[0], ys[2] - ys[0]), xs, ys);

  var shows = (nearest >= 1.0) | (pixels.count > MAX_TESTED_PIXELS);
  var pixel = pixels.first;
  for (var tested = 0; tested < MAX_TESTED_PIXELS; tested++) {
    if (shows | (tested >= pixels.count)) {
      break;
    }
    let center = vec2f(pixel) + 0.5;
    if (isInInterval(alongU, center) & isInInterval(alongV, center)) {
      shows = nearest >= farthestAt(pixel);
    }
    pixel = nextPixel(pixels, pixel);
  }
  return shows;
}

// The farthest depth of a pixel's four samples.
fn farthestAt(pixel: vec2i) -> f32 {
  let first = min(textureLoad(depth, pixel, 0), textureLoad(depth, pixel, 1));
  return min(first, min(textureLoad(depth, pixel, 2), textureLoad(depth, pixel, 3)));
}

@compute @workgroup_size(PARTS_PER_PAGE, PAGES_PER_WORKGROUP)
fn main(@builtin(global_invocation_id) id: vec3u) {
  if (id.y >= pageQueue.header.pageCount) {
    return;
  }
  let page = pageQueue.pages[id.y];
  let placement = placementOf(pages[page].info);
  let axes = placement.axes;
  let origin = vec4f(0.0, 0.0, 0.0, 1.0);
  let relativeFromFace = mat4x4f(vec4f(axes[0], 0.0), vec4f(axes[1], 0.0), vec4f(axes[2], 0.0), origin);
  let clipFromFace = view.clipFromRelative * relativeFromFace;
  var hidden = 0u;
  for (var rest = atomicLoad(&pages[page].visible) & quadsOfPart(id.x); rest != 0u; rest &= rest - 1u) {
    let corners = screenCorners(quads[page * PAGE_QUADS + lowestBit(rest)].x, placement, clipFromFace);
    hidden |= select(rest & (0u - rest), 0u, mayShow(corners));
  }
  atomicAnd(&pages[page].visible, ~hidden);
  atomicAnd(&pages[page].selected, ~hidden);
}
