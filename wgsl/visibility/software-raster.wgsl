// A software rasteriser for the opaque quads and the solid foliage that cover only a few pixels. It tests the ray of
// each pixel in a quad's bounding box. A hardware rasteriser spends far longer on setting up two triangles than on so
// few pixels, and most such quads cover no pixel at all.
//
// With 64-bit atomics, one atomicMax would write depth and index together. WebGPU has none, so there are two steps:
//
//   depth     In each cull phase, takes the small quads out of `selected`, and leaves the greatest key in each pixel.
//   indices   Once, at the end: runs the quads that may have won again, and each writes its index where its key won.
//
// Both are one pipeline, so they compute the same keys to the bit. One invocation does one part of a queued page.

// import culling/mark-tiles
// import culling/page-queue
// import culling/pixel-box
// import meshing/placement
// import visibility/raster-pixels

@bind var<uniform> rasterStep: u32;
@bind var<storage, read_write> totals: CullTotals;
@bind var<storage, read_write> rasterPixels: array<atomic<u32>>;

const MAX_RASTER_PIXELS = 24;
// Quads overlap by this fraction of their distance, which is more than the gap that rounding can open between them.
const OVERLAP = 2e-6;

// The camera in the face space of one page.
struct FaceCamera {
  // The offset from the camera's cell to the chunk's first face, in whole blocks, so that neighbours agree on their
  // edges.
  origin: vec3f,
  fraction: vec3f,
  // A pixel's ray is this matrix times (x, y, 1).
  rayFromPixel: mat3x3f,
  // The columns give a point's x and y in pixels, times its distance ahead, and that distance.
  toScreen: mat3x3f,
  near: f32,
}

fn cameraFor(placement: Placement) -> FaceCamera {
  let toFace = transpose(placement.axes);
  let rows = transpose(view.clipFromRelative);
  let half = vec2f(view.size) * 0.5;
  let rise = vec3f(0.0, slots[placement.slot].groundOffset * placement.scale, 0.0);
  let corner = chunkOrigin(slots[placement.slot].position, slots[placement.slot].lod) + rise;
  return FaceCamera(
    toFace * corner + vec3f(0.0, 0.0, select(0.0, placement.scale, isPositive(placement.direction))),
    toFace * view.fraction,
    toFace * mat3x3f(view.rayPerX, view.rayPerY, view.ray),
    toFace * mat3x3f((rows[3].xyz + rows[0].xyz) * half.x, (rows[3].xyz - rows[1].xyz) * half.y, rows[3].xyz),
    rows[2].w,
  );
}

// A quad in face space.
struct SmallQuad {
  // The corners along u and v, and then the position along the axis of the normal.
  low: vec2f,
  high: vec2f,
  height: f32,
  pixels: PixelBox,
}

fn smallQuadOf(camera: FaceCamera, placement: Placement, geometry: u32) -> SmallQuad {
  let corner = camera.origin + vec3f(quadCell(geometry)) * placement.axes * placement.scale;
  let low = corner - camera.fraction;
  let high = corner.xy + quadSize(geometry) * placement.scale - camera.fraction.xy;
  let inFaceSpace = mat3x4f(vec4f(low.x, high.x, low.x, high.x), vec4f(low.yy, high.yy), vec4f(low.z));
  let corners = inFaceSpace * camera.toScreen;
  let nearest = rangeOf(corners[2], 0.0).x;
  let inverse = 1.0 / max(corners[2], vec4f(camera.near));
  var pixels = pixelsAround(corners[0] * inverse, corners[1] * inverse, 0.02);
  let isSeen = (low.z < 0.0) == isPositive(placement.direction);
  // A quad that reaches past the near plane is left to the hardware, which clips it.
  pixels.count = select(select(0, pixels.count, isSeen), MAX_RASTER_PIXELS + 1, nearest <= camera.near);
  return SmallQuad(low.xy, high, low.z, pixels);
}

// The key is 0 where the pixel's ray misses, and otherwise the depth with its lowest bits replaced. Those settle ties
// without regard to the quads' indices, which depend on the order of loading: a quad beats its neighbour's overlap, and
// after that the direction decides.
fn keyAt(camera: FaceCamera, quad: SmallQuad, direction: u32, pixel: vec2i) -> u32 {
  let ray = camera.rayFromPixel * vec3f(vec2f(pixel) + 0.5, 1.0);
  let distance = abs(quad.height) / max(abs(ray.z), 1e-9);
  let point = ray.xy * distance;
  let margin = distance * OVERLAP;
  let isHit = all((point + margin >= quad.low) & (point - margin < quad.high)) & (ray.z * quad.height > 0.0);
  let isInside = all((point >= quad.low) & (point < quad.high));
  let depthBits = bitcast<u32>(camera.near / max(distance, camera.near)) & ~RASTER_TIE_BITS;
  return select(0u, depthBits | select(0u, 8u, isInside) | direction, isHit);
}

// Returns whether the quad is the nearest so far in any pixel. In the depth step, `quadIndex` is 0.
fn draw(camera: FaceCamera, quad: SmallQuad, direction: u32, quadIndex: u32) -> bool {
  var isNearest = false;
  var pixel = quad.pixels.first;
  for (var count = 0; count < quad.pixels.count; count++) {
    let key = keyAt(camera, quad, direction, pixel);
    let at = keyWordAt(pixel);
    let best = atomicLoad(&rasterPixels[at]);
    isNearest |= key >= max(best, 1u);
    if (key > best) {
      atomicMax(&rasterPixels[at], key);
    }
    if ((key == best) & (key != 0u) & (quadIndex != 0u)) {
      atomicStore(&rasterPixels[indexWordAt(pixel)], quadIndex);
    }
    pixel = nextPixel(quad.pixels, pixel);
  }
  return isNearest;
}

@compute @workgroup_size(PARTS_PER_PAGE, PAGES_PER_WORKGROUP)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let writesIndices = rasterStep == RASTER_INDICES;
  if (id.y >= pageQueue.header.pageCount) {
    return;
  }
  let page = pageQueue.pages[id.y];
  let placement = placementOf(pages[page].info);
  let camera = cameraFor(placement);
  var small = 0u;
  var nearest = 0u;
  var first = vec2i(view.size);
  var last = vec2i(0);
  let opaque = select(atomicLoad(&pages[page].diverted), FULL_ROW, pageKind(pages[page].info) == KIND_OPAQUE);
  let marked = select(atomicLoad(&pages[page].selected) & opaque, atomicLoad(&pages[page].rasterized), writesIndices);
  let candidates = marked & quadsOfPart(id.x);
  for (var remaining = candidates; remaining != 0u; remaining &= remaining - 1u) {
    let quadIndex = page * PAGE_QUADS + lowestBit(remaining);
    let quad = smallQuadOf(camera, placement, quads[quadIndex].x);
    if (quad.pixels.count <= MAX_RASTER_PIXELS) {
      let bit = remaining & (0u - remaining);
      small |= bit;
      if (draw(camera, quad, placement.direction, select(0u, quadIndex, writesIndices))) {
        nearest |= bit;
        first = min(first, quad.pixels.first);
        last = max(last, quad.pixels.last);
      }
    }
  }
  if (writesIndices) {
    atomicAnd(&pages[page].rasterized, ~candidates);
    if (nearest != 0u) {
      markTiles(TILES_RASTERIZED, vec2u(first), vec2u(last));
    }
  } else if (small != 0u) {
    atomicAnd(&pages[page].selected, ~small);
    atomicOr(&pages[page].rasterized, nearest);
    atomicAdd(&totals.quadsDrawn, countOneBits(small));
  }
}
