// Picks the pages that one phase draws, by frustum, distance, facing and the depth pyramid.
//
// The early phase takes what was visible in the last frame. The late phase tests everything against the depth that
// gave, and takes what was missed. One invocation walks the lists of one chunk and direction, marks their pages, and
// writes how many it picked.

// import shared/directions
// import shared/page-state
// import shared/pyramid
// import shared/view

@group(0) @binding(0) var<uniform> stepIndex: u32;
@group(0) @binding(1) var<uniform> cullView: View;
@group(0) @binding(2) var<storage, read> order: array<u32>;
@group(0) @binding(3) var<storage, read> slots: array<Slot>;
@group(0) @binding(4) var<storage, read> lists: array<u32>;
@group(0) @binding(5) var<storage, read> pyramid: array<f32>;
@group(0) @binding(6) var<storage, read_write> pages: array<Page>;
@group(0) @binding(7) var<storage, read_write> counts: array<CullTotals>;

// A box relative to the camera.
struct Extent {
  center: vec3f,
  half: vec3f,
}

fn isOutside(box: Extent) -> bool {
  var outside = length(max(abs(box.center) - box.half, vec3f(0.0))) > cullView.maxDistance;
  for (var side = 0u; side < 4u; side++) {
    let plane = cullView.planes[side];
    outside |= dot(plane.xyz, box.center) + dot(abs(plane.xyz), box.half) + plane.w < 0.0;
  }
  return outside;
}

fn facesAway(box: Extent, normal: vec3f) -> bool {
  return dot(normal, box.center) > dot(abs(normal), box.half);
}

// A box is compared with up to this many texels on each side.
const FOOTPRINT = 4u;

fn isOccluded(box: Extent) -> bool {
  var low = vec2f(1.0);
  var high = vec2f(-1.0);
  var nearest = 0.0;
  var reachesCamera = false;
  for (var corner = 0u; corner < 8u; corner++) {
    let signs = vec3f((vec3u(corner) >> vec3u(0u, 1u, 2u)) & vec3u(1u)) * 2.0 - 1.0;
    let clip = cullView.clipFromRelative * vec4f(box.center + signs * box.half, 1.0);
    let point = clip.xyz / max(clip.w, 1e-3);
    reachesCamera |= clip.w <= clip.z;
    low = min(low, point.xy);
    high = max(high, point.xy);
    nearest = max(nearest, point.z);
  }

  // Half a pixel of margin covers the slight growth of quads that seals cracks.
  let size = vec2f(cullView.size);
  let first = vec2u(clamp((vec2f(low.x, -high.y) * 0.5 + 0.5) * size - 0.5, vec2f(0.0), size - 1.0));
  let last = vec2u(clamp((vec2f(high.x, -low.y) * 0.5 + 0.5) * size + 0.5, vec2f(0.0), size - 1.0));
  let span = max(last.x - first.x, last.y - first.y) / ((FOOTPRINT - 1u) << PYRAMID_SHIFT);
  let level = 32u - countLeadingZeros(span);
  let firstTexel = first >> vec2u(PYRAMID_SHIFT + level);
  let lastTexel = last >> vec2u(PYRAMID_SHIFT + level);
  let start = pyramidStart(cullView.size, level);
  let width = pyramidSize(cullView.size, level).x;

  var hidden = !reachesCamera;
  for (var y = firstTexel.y; y <= lastTexel.y && hidden; y++) {
    for (var x = firstTexel.x; x <= lastTexel.x && hidden; x++) {
      hidden = nearest < pyramid[start + y * width + x];
    }
  }
  return hidden;
}

// In cells of the chunk. A cube's faces lie on one side of their cells; a shape's lie anywhere in them.
fn pageExtent(bounds: u32, normal: vec3f) -> Extent {
  let low = vec3f(boundsMin(bounds)) + max(normal, vec3f(0.0));
  let high = vec3f(boundsMax(bounds)) + 1.0 + min(normal, vec3f(0.0));
  return Extent((low + high) * 0.5, (high - low) * 0.5);
}

// Rounding, and the growth of quads, stay within this many cells.
const MARGIN = 0.26;

fn cullChunk(slot: u32, direction: u32, phase: u32, testsDepth: bool) -> CullTotals {
  let level = slots[slot].level;
  let scale = f32(1u << level);
  let offset = chunkOffset(cullView.cell, slots[slot].position, level);
  let origin = chunkOrigin(cullView.cell, offset, level) - cullView.fraction;
  var totals: CullTotals;
  var drawn = vec3u(0u);

  // One loop over the pages of all kinds keeps neighbouring invocations in step.
  var kinds = 0u;
  for (var kind = 0u; kind < KIND_COUNT; kind++) {
    kinds |= min(lists[slot * LISTS_PER_SLOT + kind * 6u + direction], 1u) << kind;
  }
  var page = 0u;
  while (kinds != 0u) {
    let kind = countTrailingZeros(kinds);
    page = select(page, lists[slot * LISTS_PER_SLOT + kind * 6u + direction], page == 0u);
    let header = pages[page];
    let surface = surfaceOf(kind);
    let normal = select(vec3f(normalOf(direction)), vec3f(0.0), kind >= KIND_CUTOUT_SHAPE);
    let cells = pageExtent(header.bounds, normal);
    let box = Extent(origin + cells.center * scale, (cells.half + MARGIN * (1.0 - abs(normal)) + 0.01) * scale);

    let outside = isOutside(box);
    // From inside a liquid, its surface is seen from behind.
    let away = facesAway(box, normal) & ((surface != SURFACE_TRANSLUCENT) | (cullView.liquid == 0u));
    let inView = !outside & !away;
    var visible = inView;
    if (testsDepth && inView) {
      visible = !isOccluded(box);
    }

    let wasVisible = (header.state & WAS_VISIBLE) != 0u;
    let drawnEarly = inView & wasVisible & (surface != SURFACE_TRANSLUCENT);
    let selected = select(visible & ((phase != PHASE_LATE) | !drawnEarly), drawnEarly, phase == PHASE_EARLY);
    pages[page].state = u32(select(visible, wasVisible, phase == PHASE_EARLY)) * WAS_VISIBLE + u32(selected) * SELECTED;

    drawn += vec3u(vec3u(surface) == vec3u(SURFACE_OPAQUE, SURFACE_CUTOUT, SURFACE_TRANSLUCENT)) * u32(selected);
    totals.quadsDrawn += header.quadCount * u32(selected);
    totals.pagesOutside += u32(outside);
    totals.pagesFacingAway += u32(!outside & away);
    totals.pagesOccluded += u32(inView & !visible & ((phase != PHASE_LATE) | !drawnEarly));
    page = header.next;
    kinds &= select(kinds, kinds - 1u, page == 0u);
  }
  totals.pagesDrawn = array(drawn.x, drawn.y, drawn.z);
  return totals;
}

// Invocations go chunk by chunk within each direction's share of a workgroup, so that neighbours have like work.
@compute @workgroup_size(16, 6)
fn withoutDepth(@builtin(global_invocation_id) id: vec3u) {
  if (id.x < cullView.chunkCount) {
    counts[id.x * 6u + id.y] = cullChunk(order[id.x], id.y, stepIndex, false);
  }
}

@compute @workgroup_size(16, 6)
fn withDepth(@builtin(global_invocation_id) id: vec3u) {
  if (id.x < cullView.chunkCount) {
    counts[id.x * 6u + id.y] = cullChunk(order[id.x], id.y, stepIndex, true);
  }
}
