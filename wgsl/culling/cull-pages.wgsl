// Two-phase occlusion culling of pages. Every phase tests them against the frustum, the view distance and their facing.
//
//   early    takes the quads that were visible in the last frame. Their depth then gives the Hi-Z.
//   late     tests every page against that Hi-Z, and takes the visible quads that the early phase did not.
//   all      the only phase when occlusion culling is off.
//   frozen   takes what was visible when culling was frozen.
//
// One invocation does one page. It writes the page's `visible` and `selected` masks, marks the screen tiles that it may
// cover, and queues it for the stages that work on single quads. `seeThroughQueue` is for cull-quads and find-layers.
// `pageQueue` is for the stage that handles small quads: software-raster or, with multisampling, small-quads.

// import culling/box-tests
// import culling/mark-tiles
// import culling/page-box

@bind var<uniform> phase: u32;
@bind var<storage, read_write> pages: array<Page>;
@bind var<storage, read_write> totals: CullTotals;
@bind var<storage, read_write> pageQueue: GrowingPageQueue;
@bind var<storage, read_write> seeThroughQueue: GrowingPageQueue;

struct GrowingPageQueue {
  header: AtomicQueueHeader,
  pages: array<u32>,
}

fn facesAway(box: RelativeBox, placement: Placement, surface: u32) -> bool {
  let normal = normalOfPage(placement);
  // From inside a liquid, its surface is seen from behind.
  let showsBackFaces = (surface == SURFACE_TRANSLUCENT) & (view.liquid != 0u);
  let isBehindAll = dot(normal, box.center) > dot(abs(normal), box.half);
  let isAway = select(isBehindAll, dot(normal, view.ray) > 0.0, isOrthographic());
  return isAway & !showsBackFaces;
}

fn enqueue(page: u32, kind: u32) {
  if (kind <= KIND_CUTOUT) {
    let index = atomicAdd(&pageQueue.header.pageCount, 1u);
    pageQueue.pages[index] = page;
    if (index % PAGES_PER_WORKGROUP == 0u) {
      atomicAdd(&pageQueue.header.workgroupsY, 1u);
    }
  }
  // WGSL has no storage pointers as parameters everywhere, so the two queues cannot share a function.
  if (kind != KIND_OPAQUE) {
    let index = atomicAdd(&seeThroughQueue.header.pageCount, 1u);
    seeThroughQueue.pages[index] = page;
    if (index % PAGES_PER_WORKGROUP == 0u) {
      atomicAdd(&seeThroughQueue.header.workgroupsY, 1u);
    }
  }
}

fn cullPage(page: u32, testsDepth: bool) {
  if (page >= arrayLength(&pages) || pages[page].info == 0u) {
    return;
  }
  let header = pages[page];
  let quadCount = pageQuadCount(header.info);
  let surface = surfaceOf(pageKind(header.info));
  let placement = placementOf(header.info);
  let box = boxOf(header.bounds, placement);
  let outside = isOutside(box);
  let away = facesAway(box, placement, surface);
  let inView = select(FULL_ROW >> (PAGE_QUADS - quadCount), 0u, outside | away);
  // Translucent quads hide nothing, so they wait for the late phase.
  let drawnEarly = select(inView & header.visible, 0u, surface == SURFACE_TRANSLUCENT);
  if (phase == PHASE_EARLY) {
    pages[page].selected = drawnEarly;
    if (drawnEarly != 0u) {
      enqueue(page, pageKind(header.info));
    }
    return;
  }

  var visible = select(inView, header.visible, phase == PHASE_FROZEN);
  if (testsDepth && visible != 0u) {
    let footprint = footprintOf(box);
    visible = select(visible, 0u, isOccluded(footprint));
    if ((visible | drawnEarly) != 0u && surface != SURFACE_TRANSLUCENT) {
      markTiles(TILES_WITH_QUADS, footprint.first, footprint.last);
    }
  }
  let alreadyDrawn = select(0u, drawnEarly, phase == PHASE_LATE);
  pages[page].visible = visible;
  pages[page].selected = visible & ~alreadyDrawn;

  if ((visible | alreadyDrawn) != 0u) {
    enqueue(page, pageKind(header.info));
    atomicAdd(&totals.pagesDrawn, 1u);
  } else if (outside) {
    atomicAdd(&totals.pagesOutside, 1u);
  } else if (away) {
    atomicAdd(&totals.pagesFacingAway, 1u);
  } else {
    atomicAdd(&totals.pagesOccluded, 1u);
  }
}

// Two entry points, so that the phases without a depth test are compiled without its code.
@compute @workgroup_size(PAGES_PER_WORKGROUP)
fn withoutDepth(@builtin(global_invocation_id) id: vec3u) {
  cullPage(id.x, false);
}

@compute @workgroup_size(PAGES_PER_WORKGROUP)
fn withDepth(@builtin(global_invocation_id) id: vec3u) {
  cullPage(id.x, true);
}
