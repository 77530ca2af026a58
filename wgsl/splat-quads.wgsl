// Draws the opaque quads that cover only a few pixels, by testing each pixel's ray. A rasteriser spends far longer on
// setting up two triangles than on so few pixels, and most such quads cover none.
//
// Each cull phase takes its small quads out of `selected`, and leaves each pixel the greatest key. There are no 64-bit
// atomics, so a last step runs those that may have won again, to write their numbers. It is the same pipeline, which
// makes the keys the same to the bit. One invocation does one of the pages that culling listed.

// import shared/bits
// import shared/pages
// import shared/pixel-box
// import shared/tiles

@group(0) @binding(0) var<uniform> stepIndex: u32;
@group(0) @binding(1) var<uniform> view: View;
@group(0) @binding(2) var<storage, read> slots: array<Slot>;
@group(0) @binding(3) var<storage, read> quads: array<vec2u>;
@group(0) @binding(4) var<storage, read_write> pages: array<Page>;
@group(0) @binding(5) var<storage, read_write> totals: CullTotals;
@group(0) @binding(6) var<storage, read_write> coveredTiles: array<atomic<u32>, 2u * SCREEN_TILES>;
// For each pixel: a key, and a quad's number.
@group(0) @binding(7) var<storage, read_write> pixelLayers: array<atomic<u32>>;
@group(0) @binding(8) var<storage, read> splatPages: array<u32>;

const MAX_SPLAT_PIXELS = 24;
// Quads overlap by this share of their distance, which is more than rounding can open between them.
const OVERLAP = 2e-6;

// The camera, in the space of a page's faces.
struct Eye {
  // From the camera's cell to the chunk's first face, in whole blocks, so that neighbours agree on their edges.
  origin: vec3f,
  fraction: vec3f,
  // A pixel's ray is this times (x, y, 1).
  rayFromPixel: mat3x3f,
  // Its columns give a point's x and y in pixels, times its distance ahead, and that distance.
  toScreen: mat3x3f,
  near: f32,
}

fn eyeFor(placement: Placement) -> Eye {
  let toFace = transpose(placement.axes);
  let rows = transpose(view.clipFromRelative);
  let half = vec2f(view.size) * 0.5;
  let corner = chunkOrigin(slots[placement.slot].position, slots[placement.slot].lod);
  return Eye(
    toFace * corner + vec3f(0.0, 0.0, select(0.0, placement.scale, isPositive(placement.direction))),
    toFace * view.fraction,
    toFace * mat3x3f(view.rayPerX, view.rayPerY, view.ray),
    toFace * mat3x3f((rows[3].xyz + rows[0].xyz) * half.x, (rows[3].xyz - rows[1].xyz) * half.y, rows[3].xyz),
    rows[2].w,
  );
}

struct Splat {
  low: vec2f,
  high: vec2f,
  height: f32,
  pixels: PixelBox,
}

fn splatOf(eye: Eye, placement: Placement, geometry: u32) -> Splat {
  let corner = eye.origin + vec3f(quadCell(geometry)) * placement.axes * placement.scale;
  let low = corner - eye.fraction;
  let high = corner.xy + quadSize(geometry) * placement.scale - eye.fraction.xy;
  let corners = mat3x4f(vec4f(low.x, high.x, low.x, high.x), vec4f(low.yy, high.yy), vec4f(low.z)) * eye.toScreen;
  let nearest = rangeOf(corners[2], 0.0).x;
  let inverse = 1.0 / max(corners[2], vec4f(eye.near));
  var pixels = pixelsAround(corners[0] * inverse, corners[1] * inverse, 0.02);
  let isSeen = (low.z < 0.0) == isPositive(placement.direction);
  // One that reaches past the near plane is left to the rasteriser, which clips it.
  pixels.count = select(select(0, pixels.count, isSeen), MAX_SPLAT_PIXELS + 1, nearest <= eye.near);
  return Splat(low.xy, high, low.z, pixels);
}

// 0 where the pixel's ray misses. Otherwise its depth, with the lowest bits given over to settling ties the same way
// whatever the quads' numbers are: a quad beats its neighbour's overlap, and then the direction decides.
fn keyAt(eye: Eye, splat: Splat, direction: u32, pixel: vec2i) -> u32 {
  let ray = eye.rayFromPixel * vec3f(vec2f(pixel) + 0.5, 1.0);
  let distance = abs(splat.height) / max(abs(ray.z), 1e-9);
  let point = ray.xy * distance;
  let margin = distance * OVERLAP;
  let isHit = all((point + margin >= splat.low) & (point - margin < splat.high)) & (ray.z * splat.height > 0.0);
  let isInside = all((point >= splat.low) & (point < splat.high));
  return select(0u, (bitcast<u32>(eye.near / max(distance, eye.near)) & ~SPLAT_TIE_BITS) | select(0u, 8u, isInside) | direction, isHit);
}

// Returns whether the quad is the nearest so far in any pixel.
fn draw(eye: Eye, splat: Splat, direction: u32, number: u32) -> bool {
  var isNearest = false;
  var pixel = splat.pixels.first;
  for (var count = 0; count < splat.pixels.count; count++) {
    let key = keyAt(eye, splat, direction, pixel);
    let at = u32(pixel.y * i32(view.size.x) + pixel.x) * 2u;
    let best = atomicLoad(&pixelLayers[at]);
    isNearest |= key >= max(best, 1u);
    if (key > best) {
      atomicMax(&pixelLayers[at], key);
    }
    if ((key == best) & (key != 0u) & (number != 0u)) {
      atomicStore(&pixelLayers[at + 1u], number);
    }
    pixel = nextPixel(splat.pixels, pixel);
  }
  return isNearest;
}

@compute @workgroup_size(PAGES_PER_WORKGROUP)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let isLast = stepIndex == 1u;
  if (id.x >= splatPages[SPLAT_PAGE_COUNT]) {
    return;
  }
  let index = splatPages[SPLAT_PAGE_COUNT + 1u + id.x];
  let page = pages[index];
  let placement = placementOf(page.info);
  let eye = eyeFor(placement);
  var small = 0u;
  var nearest = 0u;
  var first = vec2i(view.size);
  var last = vec2i(0);
  for (var remaining = select(page.selected, page.splatted, isLast); remaining != 0u; remaining &= remaining - 1u) {
    let number = index * PAGE_QUADS + lowestBit(remaining);
    let splat = splatOf(eye, placement, quads[number].x);
    if (splat.pixels.count <= MAX_SPLAT_PIXELS) {
      let bit = remaining & (0u - remaining);
      small |= bit;
      if (draw(eye, splat, placement.direction, select(0u, number, isLast))) {
        nearest |= bit;
        first = min(first, splat.pixels.first);
        last = max(last, splat.pixels.last);
      }
    }
  }
  pages[index].selected = page.selected & ~small;
  pages[index].splatted = select(page.splatted | nearest, 0u, isLast);
  if (!isLast) {
    atomicAdd(&totals.quadsDrawn, countOneBits(small));
  } else if (nearest != 0u) {
    markTiles(SCREEN_TILES, vec2u(first), vec2u(last));
  }
}
