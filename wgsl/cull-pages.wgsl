// Picks the quads that one phase draws: pages by frustum, distance, facing and the depth pyramid, and then, with
// multisampling, the small quads of those pages.
//
// The early phase takes what was visible in the last frame. The late phase tests everything against the depth that
// gave, and takes what was missed. One invocation does one page, and writes its `visible` and `selected` masks.

// import shared/bits
// import shared/pages
// import shared/small-quads
// import shared/tiles

@group(0) @binding(0) var<uniform> stepIndex: u32;
@group(0) @binding(1) var<uniform> view: View;
@group(0) @binding(2) var<storage, read> slots: array<Slot>;
@group(0) @binding(3) var<storage, read> quads: array<vec2u>;
@group(0) @binding(4) var<storage, read> pyramid: array<f32>;
@group(0) @binding(5) var depth: DepthTexture;
@group(0) @binding(6) var<storage, read_write> pages: array<Page>;
@group(0) @binding(7) var<storage, read_write> totals: CullTotals;
@group(0) @binding(8) var<storage, read_write> coveredTiles: array<atomic<u32>, 2u * SCREEN_TILES>;
@group(0) @binding(9) var<storage, read_write> splatPages: array<atomic<u32>>;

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

fn selectQuads(page: u32, surface: u32, selected: u32) {
  pages[page].selected = selected;
  if ((SAMPLE_COUNT == 1u) & (surface == SURFACE_OPAQUE) & (selected != 0u)) {
    let index = atomicAdd(&splatPages[SPLAT_PAGE_COUNT], 1u);
    atomicStore(&splatPages[SPLAT_PAGE_COUNT + 1u + index], page);
    if (index % PAGES_PER_WORKGROUP == 0u) {
      atomicAdd(&splatPages[0], 1u);
    }
  }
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
    selectQuads(page, surface, drawnEarly);
    return;
  }

  var visible = select(inView, header.visible, phase == PHASE_FROZEN);
  if (testsDepth && visible != 0u) {
    let footprint = footprintOf(box);
    visible = select(visible, 0u, isOccluded(footprint));
    if ((visible | drawnEarly) != 0u && surface != SURFACE_TRANSLUCENT) {
      markTiles(0u, footprint.first, footprint.last);
    }
    if (SAMPLE_COUNT > 1u && visible != 0u && !placement.isShape) {
      visible = showingQuads(page, quadCount, placement);
    }
  }
  let alreadyDrawn = select(0u, drawnEarly, phase == PHASE_LATE);
  pages[page].visible = visible;
  selectQuads(page, surface, visible & ~alreadyDrawn);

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

@compute @workgroup_size(PAGES_PER_WORKGROUP)
fn withoutDepth(@builtin(global_invocation_id) id: vec3u) {
  cullPage(id.x, stepIndex, false);
}

@compute @workgroup_size(PAGES_PER_WORKGROUP)
fn withDepth(@builtin(global_invocation_id) id: vec3u) {
  cullPage(id.x, stepIndex, true);
}
