// Picks the quads that one phase draws: pages by frustum, distance, facing and the depth pyramid, and then the small
// quads of those pages by the very pixels that they could cover.
//
// The early phase takes what was visible in the last frame. The late phase tests everything against the depth that
// gave, and takes what was missed. One invocation does one page, and writes its `visible` and `selected` masks.

// import shared/bits
// import shared/pages
// import shared/visibility

@group(0) @binding(0) var<uniform> stepIndex: u32;
@group(0) @binding(1) var<uniform> view: View;
@group(0) @binding(2) var<storage, read> slots: array<Slot>;
@group(0) @binding(3) var<storage, read> quads: array<vec2u>;
@group(0) @binding(4) var<storage, read> pyramid: array<f32>;
@group(0) @binding(5) var depth: DepthTexture;
@group(0) @binding(6) var<storage, read_write> pages: array<Page>;
@group(0) @binding(7) var<storage, read_write> totals: CullTotals;
@group(0) @binding(8) var<storage, read_write> coveredTiles: array<atomic<u32>, SCREEN_TILES>;

// A cube's faces lie on one side of their cells. A shape's lie anywhere in them, and so have no one normal.
fn normalOfPage(placement: Placement) -> vec3f {
  return select(vec3f(normalOf(placement.direction)), vec3f(0.0), placement.isShape);
}

fn extentOf(bounds: u32, placement: Placement) -> Extent {
  let normal = normalOfPage(placement);
  let low = vec3f(boundsMin(bounds)) + max(normal, vec3f(0.0));
  let high = vec3f(boundsMax(bounds)) + 1.0 + min(normal, vec3f(0.0));
  let half = (high - low) * 0.5 + MAX_SEAL_CELLS * (1.0 - abs(normal)) + 0.01;
  return Extent(placement.origin + (low + high) * 0.5 * placement.scale, half * placement.scale);
}

fn facesAway(box: Extent, placement: Placement, surface: u32) -> bool {
  let normal = normalOfPage(placement);
  // From inside a liquid, its surface is seen from behind.
  return (dot(normal, box.center) > dot(abs(normal), box.half)) & ((surface != SURFACE_TRANSLUCENT) | (view.liquid == 0u));
}

fn markTiles(footprint: Footprint) {
  let first = footprint.first / tileSize();
  let last = footprint.last / tileSize();
  let columns = (FULL_ROW << first.x) & (FULL_ROW >> (SCREEN_TILES - 1u - last.x));
  for (var row = first.y; row <= last.y; row++) {
    if ((atomicLoad(&coveredTiles[row]) & columns) != columns) {
      atomicOr(&coveredTiles[row], columns);
    }
  }
}

// Larger quads are drawn untested.
const MAX_TESTED_PIXELS = 24;
// How far from a pixel's centre its samples lie, plus what a rasteriser's rounding may move a vertex.
const SAMPLE_REACH = select(0.0, 0.375, SAMPLE_COUNT > 1u) + 0.04;

// A quad's corners on screen, as the vertex shader will place them: a row each for x, y and depth.
fn screenCorners(geometry: u32, placement: Placement, clipFromFace: mat4x4f) -> mat3x4f {
  let first = firstCorner(placement, geometry);
  let size = quadSize(geometry) * placement.scale;
  let scale = placement.scale;
  return transpose(mat4x3f(
    toScreen(clipFromFace * vec4f(sealCorner(first, vec2f(-1.0, -1.0), scale), 1.0)),
    toScreen(clipFromFace * vec4f(sealCorner(first + vec3f(size.x, 0.0, 0.0), vec2f(1.0, -1.0), scale), 1.0)),
    toScreen(clipFromFace * vec4f(sealCorner(first + vec3f(0.0, size.y, 0.0), vec2f(-1.0, 1.0), scale), 1.0)),
    toScreen(clipFromFace * vec4f(sealCorner(first + vec3f(size, 0.0), vec2f(1.0, 1.0), scale), 1.0)),
  ));
}

// The least and the greatest of four values, moved apart by `margin`.
fn rangeOf(values: vec4f, margin: f32) -> vec2f {
  let low = min(values.xy, values.zw);
  let high = max(values.xy, values.zw);
  return vec2f(min(low.x, low.y) - margin, max(high.x, high.y) + margin);
}

// The strip of the screen, parallel to one of a quad's edges, that holds all its corners.
struct Strip {
  across: vec2f,
  range: vec2f,
}

fn stripAlong(edge: vec2f, xs: vec4f, ys: vec4f) -> Strip {
  return Strip(vec2f(edge.y, -edge.x), rangeOf(xs * edge.y - ys * edge.x, SAMPLE_REACH * (abs(edge.x) + abs(edge.y))));
}

fn isInStrip(strip: Strip, point: vec2f) -> bool {
  let place = dot(strip.across, point);
  return (place >= strip.range.x) & (place <= strip.range.y);
}

// Whether the quad may cover a sample at which nothing nearer is drawn. Far away, most quads cover none at all.
fn mayShow(corners: mat3x4f) -> bool {
  let xs = corners[0];
  let ys = corners[1];
  let nearest = rangeOf(corners[2], 0.0).y * 1.00001;
  let rangeX = rangeOf(xs, SAMPLE_REACH);
  let rangeY = rangeOf(ys, SAMPLE_REACH);
  // The centres of the first and last pixels.
  let first = max(ceil(vec2f(rangeX.x, rangeY.x) - 0.5), vec2f(0.0)) + 0.5;
  let last = min(floor(vec2f(rangeX.y, rangeY.y) + 0.5), vec2f(view.size)) - 0.5;
  let extent = max(last - first + 1.0, vec2f(0.0));
  let pixelCount = i32(min(extent.x * extent.y, 1e6));
  let alongU = stripAlong(vec2f(xs[1] - xs[0], ys[1] - ys[0]), xs, ys);
  let alongV = stripAlong(vec2f(xs[2] - xs[0], ys[2] - ys[0]), xs, ys);

  var shows = (nearest >= 1.0) | (pixelCount > MAX_TESTED_PIXELS);
  var pixel = first;
  for (var tested = 0; tested < MAX_TESTED_PIXELS; tested++) {
    if (shows | (tested >= pixelCount)) {
      break;
    }
    if (isInStrip(alongU, pixel) & isInStrip(alongV, pixel)) {
      shows = nearest >= farthestAt(vec2i(pixel));
    }
    pixel = select(vec2f(pixel.x + 1.0, pixel.y), vec2f(first.x, pixel.y + 1.0), pixel.x == last.x);
  }
  return shows;
}

fn farthestAt(pixel: vec2i) -> f32 {
  var farthest = textureLoad(depth, pixel, 0);
  if (SAMPLE_COUNT > 1u) {
    farthest = min(min(farthest, textureLoad(depth, pixel, 1)), min(textureLoad(depth, pixel, 2), textureLoad(depth, pixel, 3)));
  }
  return farthest;
}

fn showingQuads(page: u32, quadCount: u32, placement: Placement) -> u32 {
  let axes = placement.axes;
  let relativeFromFace = mat4x4f(vec4f(axes[0], 0.0), vec4f(axes[1], 0.0), vec4f(axes[2], 0.0), vec4f(0.0, 0.0, 0.0, 1.0));
  let clipFromFace = view.clipFromRelative * relativeFromFace;
  var showing = 0u;
  for (var index = 0u; index < quadCount; index++) {
    showing |= u32(mayShow(screenCorners(quads[page * PAGE_QUADS + index].x, placement, clipFromFace))) << index;
  }
  return showing;
}

fn cullPage(page: u32, phase: u32, testsDepth: bool) {
  if (page >= arrayLength(&pages) || pages[page].info == 0u) {
    return;
  }
  let header = pages[page];
  let quadCount = pageQuadCount(header.info);
  let surface = surfaceOf(pageKind(header.info));
  let placement = placementOf(header.info);
  let box = extentOf(header.bounds, placement);
  let outside = isOutside(box);
  let away = facesAway(box, placement, surface);
  let inView = select(FULL_ROW >> (PAGE_QUADS - quadCount), 0u, outside | away);
  // Translucent quads hide nothing, so they wait for the late phase.
  let drawnEarly = select(inView & header.visible, 0u, surface == SURFACE_TRANSLUCENT);
  if (phase == PHASE_EARLY) {
    pages[page].selected = drawnEarly;
    return;
  }

  var visible = select(inView, header.visible, phase == PHASE_FROZEN);
  if (testsDepth && visible != 0u) {
    let footprint = footprintOf(box);
    visible = select(visible, 0u, isOccluded(footprint));
    if ((visible | drawnEarly) != 0u && surface != SURFACE_TRANSLUCENT) {
      markTiles(footprint);
    }
    let testsQuads = (visible != 0u) & !placement.isShape;
    visible = select(visible, showingQuads(page, select(0u, quadCount, testsQuads), placement), testsQuads);
  }
  let alreadyDrawn = select(0u, drawnEarly, phase == PHASE_LATE);
  pages[page].visible = visible;
  pages[page].selected = visible & ~alreadyDrawn;

  if ((visible | alreadyDrawn) != 0u) {
    atomicAdd(&totals.pagesDrawn, 1u);
  } else if (outside) {
    atomicAdd(&totals.pagesOutside, 1u);
  } else if (away) {
    atomicAdd(&totals.pagesFacingAway, 1u);
  } else {
    atomicAdd(&totals.pagesOccluded, 1u);
  }
}

@compute @workgroup_size(64)
fn withoutDepth(@builtin(global_invocation_id) id: vec3u) {
  cullPage(id.x, stepIndex, false);
}

@compute @workgroup_size(64)
fn withDepth(@builtin(global_invocation_id) id: vec3u) {
  cullPage(id.x, stepIndex, true);
}
