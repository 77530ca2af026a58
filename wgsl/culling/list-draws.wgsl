// Stream compaction: turns the quads that cull-pages selected into one list and one indirect draw for each surface.
// `count` counts them, `place` runs a prefix sum over the counts, and `list` writes the quads' indices.
//
// An atomic counter would be simpler, but would shuffle the quads. The prefix sum keeps the pages' near-to-far order,
// so the depth test spares most hidden fragments, and a picture comes out the same on every run.

// import culling/page-order
// import culling/prefix-sum
// import culling/quad-pairs
// import meshing/pages

@bind var<uniform> phase: u32;
@bind var<storage, read_write> phaseDraws: array<PhaseDraws>;
@bind var<storage, read_write> drawnQuads: array<u32>;
@bind var<storage, read_write> totals: CullTotals;

// 1 in the component of the page's surface.
fn surfaceMask(page: u32) -> vec3u {
  let surface = surfaceOf(pageKind(pages[page].info));
  return vec3u(vec3u(surface) == vec3u(SURFACE_OPAQUE, SURFACE_CUTOUT, SURFACE_TRANSLUCENT));
}

// One invocation does one group of pages, which is an item of the prefix sum: its pairs of each surface, and its quads.
@compute @workgroup_size(64)
fn count(@builtin(global_invocation_id) id: vec3u) {
  let first = id.x * PAGES_PER_GROUP;
  if (first >= pageOrder.count) {
    return;
  }
  var counts = vec4u(0u);
  for (var at = first; at < min(first + PAGES_PER_GROUP, pageOrder.count); at++) {
    let page = pageOrder.pages[at].page;
    let selected = pages[page].selected;
    let surface = surfaceMask(page);
    pageOrder.pages[at].offset = dot(counts.xyz, surface);
    counts += vec4u(surface * pairCountOf(selected), countOneBits(selected));
  }
  addItem(id.x, counts);
}

// One invocation does one block of groups. An instance draws a whole batch of quads, so each list starts on one.
@compute @workgroup_size(32)
fn place(@builtin(global_invocation_id) id: vec3u) {
  let groupCount = (pageOrder.count + PAGES_PER_GROUP - 1u) / PAGES_PER_GROUP;
  let sums = sumBlocks(id.x, groupCount);
  let batchCounts = (sums.all.xyz + PAIRS_PER_BATCH - 1u) / PAIRS_PER_BATCH;
  let starts = vec3u(0u, batchCounts.x, batchCounts.x + batchCounts.y) * PAIRS_PER_BATCH;
  countsToOffsets(id.x, groupCount, sums.before + vec4u(starts, 0u));

  let surface = id.x;
  if (surface < 3u) {
    let indexCount = min(sums.all[surface], PAIRS_PER_BATCH) * 12u;
    // The list's start goes in `baseVertex`, as `firstInstance` needs an optional feature.
    phaseDraws[phase].draws[surface] = DrawArguments(indexCount, batchCounts[surface], 0u, starts[surface] * 8u, 0u);
    pageOrder.listEnds[surface] = starts[surface] + sums.all[surface];
  }
  if (id.x == 0u) {
    atomicAdd(&totals.quadsDrawn, sums.all.w);
  }
}

// Fills up each list's last batch with zeros, which the vertex shader discards.
fn padLists(index: u32) {
  for (var surface = 0u; surface < 3u; surface++) {
    let end = pageOrder.listEnds[surface];
    if (index < ((0u - end) & (PAIRS_PER_BATCH - 1u))) {
      drawnQuads[end + index] = 0u;
    }
  }
}

// One invocation does one page, and one entry of the padding.
@compute @workgroup_size(PAGES_PER_WORKGROUP)
fn list(@builtin(global_invocation_id) id: vec3u) {
  padLists(id.x);
  if (id.x >= pageOrder.count) {
    return;
  }
  let ordered = pageOrder.pages[id.x];
  var at = dot(itemSums[id.x / PAGES_PER_GROUP].xyz, surfaceMask(ordered.page)) + ordered.offset;
  for (var selected = pages[ordered.page].selected; selected != 0u; at++) {
    let taken = takePair(ordered.page, selected);
    drawnQuads[at] = taken.pair;
    selected = taken.rest;
  }
}
