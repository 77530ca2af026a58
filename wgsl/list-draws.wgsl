// Turns the pages that cull-pages picked into one list and one indirect draw for each surface.
//
// A prefix sum, not an atomic counter, gives each page its place. So the lists keep the chunks' near-to-far order,
// which lets the depth test spare most hidden fragments, and a picture comes out the same on every run.

// import shared/page-state
// import shared/view

@group(0) @binding(0) var<uniform> stepIndex: u32;
@group(0) @binding(1) var<uniform> view: View;
@group(0) @binding(2) var<storage, read> order: array<u32>;
@group(0) @binding(3) var<storage, read> slots: array<Slot>;
@group(0) @binding(4) var<storage, read> lists: array<u32>;
@group(0) @binding(5) var<storage, read> pages: array<Page>;
@group(0) @binding(6) var<storage, read_write> counts: array<CullTotals>;
@group(0) @binding(7) var<storage, read_write> results: array<CullResult>;
@group(0) @binding(8) var<storage, read_write> drawnPages: array<DrawnPage>;

const THREADS = 128u;

var<workgroup> pageSums: array<vec3u, THREADS>;
var<workgroup> statisticSums: array<vec4u, THREADS>;

fn pagesDrawn(index: u32) -> vec3u {
  let drawn = counts[index].pagesDrawn;
  return vec3u(drawn[0], drawn[1], drawn[2]);
}

fn writeDraw(surface: u32, firstPage: u32, pageCount: u32) {
  let instanceCount = (pageCount + BATCH_PAGES - 1u) / BATCH_PAGES;
  let indexCount = min(pageCount, BATCH_PAGES) * PAGE_QUADS * 6u;
  results[stepIndex].draws[surface] = DrawArguments(indexCount, instanceCount, 0u, firstPage * PAGE_QUADS * 4u, 0u);
  // The last instance runs past the list's end, into pages of no quads.
  for (var index = pageCount; index < instanceCount * BATCH_PAGES; index++) {
    drawnPages[firstPage + index] = DrawnPage();
  }
}

// One workgroup. Each invocation sums a stretch of the counts, and then replaces them by their places in the lists.
@compute @workgroup_size(THREADS)
fn place(@builtin(local_invocation_index) thread: u32) {
  let total = view.chunkCount * 6u;
  let stretch = (total + THREADS - 1u) / THREADS;
  let end = min(total, (thread + 1u) * stretch);
  var sum = vec3u(0u);
  var statistics = vec4u(0u);
  for (var index = thread * stretch; index < end; index++) {
    let count = counts[index];
    sum += pagesDrawn(index);
    statistics += vec4u(count.quadsDrawn, count.pagesOutside, count.pagesFacingAway, count.pagesOccluded);
  }
  pageSums[thread] = sum;
  statisticSums[thread] = statistics;
  workgroupBarrier();

  var next = vec3u(0u);
  var pageCounts = vec3u(0u);
  statistics = vec4u(0u);
  for (var other = 0u; other < THREADS; other++) {
    next += pageSums[other] * u32(other < thread);
    pageCounts += pageSums[other];
    statistics += statisticSums[other];
  }
  let padded = (pageCounts + BATCH_PAGES - 1u) / BATCH_PAGES * BATCH_PAGES;
  let firstPages = vec3u(0u, padded.x, padded.x + padded.y);
  next += firstPages;
  for (var index = thread * stretch; index < end; index++) {
    let drawn = pagesDrawn(index);
    counts[index].pagesDrawn = array(next.x, next.y, next.z);
    next += drawn;
  }

  if (thread < 3u) {
    writeDraw(thread, firstPages[thread], pageCounts[thread]);
  } else if (thread == 3u) {
    let drawn = array(pageCounts.x, pageCounts.y, pageCounts.z);
    results[stepIndex].totals = CullTotals(drawn, statistics.x, statistics.y, statistics.z, statistics.w);
  }
}

// One invocation lists the picked pages of one chunk and direction.
@compute @workgroup_size(16, 6)
fn list(@builtin(global_invocation_id) id: vec3u) {
  if (id.x >= view.chunkCount) {
    return;
  }
  let index = id.x * 6u + id.y;
  let slot = order[id.x];
  let level = slots[slot].level;
  let offset = vec3u(chunkOffset(view.cell, slots[slot].position, level) + i32(OFFSET_BIAS)) & vec3u(0xffffu);
  var next = counts[index].pagesDrawn;
  for (var kind = 0u; kind < KIND_COUNT && counts[index].quadsDrawn > 0u; kind++) {
    let surface = surfaceOf(kind);
    for (var page = lists[slot * LISTS_PER_SLOT + kind * 6u + id.y]; page != 0u; page = pages[page].next) {
      if ((pages[page].state & SELECTED) != 0u) {
        let placement = packPlacement(offset.y, id.y, level, pages[page].quadCount, u32(kind >= KIND_CUTOUT_SHAPE));
        drawnPages[next[surface]] = DrawnPage(page, slot, offset.x | (offset.z << 16u), placement);
        next[surface]++;
      }
    }
  }
}
