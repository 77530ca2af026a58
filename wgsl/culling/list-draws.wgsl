// Stream compaction: turns the quads that cull-pages selected into a few lists, each with an indirect draw.
// `count` gives their counts to prefix-sum, and `list` then writes the quads' indices and the draws.
//
// An atomic counter would be simpler, but would shuffle the quads. The prefix sum keeps the pages' near-to-far order,
// so the depth test spares most hidden fragments, and a picture comes out the same on every run.

// import culling/page-order
// import culling/quad-pairs
// import culling/sums
// import meshing/pages

@bind var<storage, read_write> listDraws: ListDraws;
@bind var<storage, read_write> drawnQuads: array<u32>;
@bind var<storage, read_write> totals: CullTotals;

const LISTS = vec4u(LIST_OPAQUE, LIST_CUTOUT, LIST_TRANSLUCENT, LIST_LAYERED);
const BYTE_SHIFTS = vec4u(0u, 8u, 16u, 24u);
// An offset within a group must fit in a byte.
const_assert PAGES_PER_GROUP * PAGE_QUADS / 2u <= 256u;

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
  sums.entries[id.x] = pairCounts;
  if (id.x == 0u) {
    sums.itemCount = (pageOrder.count + PAGES_PER_GROUP - 1u) / PAGES_PER_GROUP;
  }
}

fn batchCounts() -> vec4u {
  return (sums.total + PAIRS_PER_BATCH - 1u) / PAIRS_PER_BATCH;
}

// In pairs. An instance draws a whole batch of quads, so each list starts on one.
fn startsOfLists() -> vec4u {
  let counts = batchCounts();
  return vec4u(0u, counts.x, counts.x + counts.y, counts.x + counts.y + counts.z) * PAIRS_PER_BATCH;
}

// Writes the draws, and fills up each list's last batch with zeros, which the vertex shader discards.
fn finishLists(index: u32) {
  for (var list = 0u; list < LIST_COUNT; list++) {
    let end = startsOfLists()[list] + sums.total[list];
    if (index < ((0u - end) & (PAIRS_PER_BATCH - 1u))) {
      drawnQuads[end + index] = 0u;
    }
  }
  if (index < LIST_COUNT) {
    let indexCount = min(sums.total[index], PAIRS_PER_BATCH) * 12u;
    listDraws.draws[index] = DrawArguments(indexCount, batchCounts()[index], index * BATCH_QUADS * 6u, 0u, 0u);
  }
  if (index == 0u) {
    listDraws.starts = startsOfLists();
  }
}

// One invocation does one page, and one entry of the padding.
@compute @workgroup_size(PAGES_PER_WORKGROUP)
fn list(@builtin(global_invocation_id) id: vec3u) {
  if (id.x < PAIRS_PER_BATCH) {
    finishLists(id.x);
  }
  if (id.x >= pageOrder.count) {
    return;
  }
  let ordered = pageOrder.pages[id.x];
  let inGroup = (vec4u(ordered.offsets) >> BYTE_SHIFTS) & vec4u(255u);
  var next = startsOfLists() + offsetOf(id.x / PAGES_PER_GROUP) + inGroup;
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
