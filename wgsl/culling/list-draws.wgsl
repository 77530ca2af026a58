// Stream compaction: turns the quads that cull-pages selected into a few lists, each with an indirect draw.
// `count` counts them, `place` runs a prefix sum over the counts, and `list` writes the quads' indices.
//
// An atomic counter would be simpler, but would shuffle the quads. The prefix sum keeps the pages' near-to-far order,
// so the depth test spares most hidden fragments, and a picture comes out the same on every run.

// import culling/page-order
// import culling/prefix-sum
// import culling/quad-pairs
// import meshing/pages

@bind var<storage, read_write> listDraws: ListDraws;
@bind var<storage, read_write> drawnQuads: array<u32>;
@bind var<storage, read_write> totals: CullTotals;

const LISTS = vec4u(LIST_OPAQUE, LIST_CUTOUT, LIST_TRANSLUCENT, LIST_LAYERED);
const BYTE_SHIFTS = vec4u(0u, 8u, 16u, 24u);
const_assert (PAGES_PER_GROUP - 1u) * PAGE_QUADS / 2u < 256u;

// The page's selected quads that go to each list.
fn quadsByList(page: u32) -> vec4u {
  let surface = surfaceOf(pageKind(pages[page].info));
  let other = select(LIST_OPAQUE, LIST_LAYERED, surface == SURFACE_TRANSLUCENT);
  let diverted = pages[page].diverted;
  let masks = select(vec4u(0u), vec4u(~diverted), LISTS == vec4u(surface))
    | select(vec4u(0u), vec4u(diverted), LISTS == vec4u(other));
  return masks & vec4u(pages[page].selected);
}

// One invocation does one group of pages, which is an item of the prefix sum. It counts the pairs for each list.
@compute @workgroup_size(SCAN_WIDTH)
fn count(@builtin(global_invocation_id) id: vec3u) {
  let first = id.x * PAGES_PER_GROUP;
  var pairCounts = vec4u(0u);
  var quadCount = 0u;
  for (var at = first; at < min(first + PAGES_PER_GROUP, pageOrder.count); at++) {
    let quadCounts = countOneBits(quadsByList(pageOrder.pages[at].page));
    pageOrder.pages[at].offsets = dot(pairCounts, vec4u(1u) << BYTE_SHIFTS);
    pairCounts += (quadCounts + 1u) >> vec4u(1u);
    quadCount += dot(quadCounts, vec4u(1u));
  }
  if (quadCount != 0u) {
    atomicAdd(&totals.quadsDrawn, quadCount);
  }
  scanItems(id.x, pairCounts);
}

// An instance draws a whole batch of quads, so each list starts on one.
@compute @workgroup_size(SCAN_WIDTH)
fn place(@builtin(local_invocation_index) lane: u32) {
  let pairCounts = scanBlocks(lane, (pageOrder.count + PAGES_PER_GROUP - 1u) / PAGES_PER_GROUP);
  let batchCounts = (pairCounts + PAIRS_PER_BATCH - 1u) / PAIRS_PER_BATCH;
  let starts = vec4u(0u, batchCounts.x, batchCounts.x + batchCounts.y, dot(batchCounts.xyz, vec3u(1u))) * PAIRS_PER_BATCH;
  if (lane < LIST_COUNT) {
    let indexCount = min(pairCounts[lane], PAIRS_PER_BATCH) * 12u;
    listDraws.draws[lane] = DrawArguments(indexCount, batchCounts[lane], lane * BATCH_QUADS * 6u, 0u, 0u);
  }
  if (lane == 0u) {
    listDraws.starts = starts;
    pageOrder.listEnds = starts + pairCounts;
  }
}

// Fills up each list's last batch with zeros, which the vertex shader discards.
fn padLists(index: u32) {
  for (var list = 0u; list < LIST_COUNT; list++) {
    let end = pageOrder.listEnds[list];
    if (index < ((0u - end) & (PAIRS_PER_BATCH - 1u))) {
      drawnQuads[end + index] = 0u;
    }
  }
}

// One invocation does one page, and one entry of the padding.
@compute @workgroup_size(PAGES_PER_WORKGROUP)
fn list(@builtin(global_invocation_id) id: vec3u) {
  if (id.x < PAIRS_PER_BATCH) {
    padLists(id.x);
  }
  if (id.x >= pageOrder.count) {
    return;
  }
  let ordered = pageOrder.pages[id.x];
  let inGroup = (vec4u(ordered.offsets) >> BYTE_SHIFTS) & vec4u(255u);
  var next = listDraws.starts + offsetOf(id.x / PAGES_PER_GROUP) + inGroup;
  var remaining = quadsByList(ordered.page);
  while (any(remaining != vec4u(0u))) {
    // The lists' masks share no bit, so the greatest picks one list.
    let quadMask = max(max(remaining.x, remaining.y), max(remaining.z, remaining.w));
    let isPicked = remaining == vec4u(quadMask);
    let taken = takePair(ordered.page, quadMask);
    drawnQuads[dot(next, vec4u(isPicked))] = taken.pair;
    next += vec4u(isPicked);
    remaining = select(remaining, vec4u(taken.rest), isPicked);
  }
}
