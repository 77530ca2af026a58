// Turns the quads that cull-pages picked into one list and one indirect draw for each surface.
//
// A prefix sum, not an atomic counter, gives each quad its place. So the lists keep the chunks' near-to-far order,
// which lets the depth test spare most hidden fragments, and a picture comes out the same on every run.

// import shared/bits
// import shared/pages

@group(0) @binding(0) var<uniform> stepIndex: u32;
@group(0) @binding(1) var<uniform> view: View;
@group(0) @binding(2) var<storage, read> order: array<u32>;
@group(0) @binding(3) var<storage, read> slots: array<Slot>;
@group(0) @binding(4) var<storage, read> lists: array<u32>;
@group(0) @binding(5) var<storage, read> pages: array<Page>;
// For each chunk and direction: the quads of each surface, and a bit for each kind that has any.
@group(0) @binding(6) var<storage, read_write> counts: array<vec4u>;
@group(0) @binding(7) var<storage, read_write> phaseDraws: array<PhaseDraws>;
@group(0) @binding(8) var<storage, read_write> drawnQuads: array<u32>;
@group(0) @binding(9) var<storage, read_write> totals: CullTotals;

fn firstPage(rank: u32, direction: u32, kind: u32) -> u32 {
  return lists[order[rank] * LISTS_PER_SLOT + kind * 6u + direction];
}

fn surfaceMask(kind: u32) -> vec3u {
  return vec3u(vec3u(surfaceOf(kind)) == vec3u(SURFACE_OPAQUE, SURFACE_CUTOUT, SURFACE_TRANSLUCENT));
}

// One invocation does one chunk and direction.
@compute @workgroup_size(32, 6)
fn count(@builtin(global_invocation_id) id: vec3u) {
  if (id.x >= view.chunkCount) {
    return;
  }
  var total = vec4u(0u);
  for (var kind = 0u; kind < KIND_COUNT; kind++) {
    var quadCount = 0u;
    for (var page = firstPage(id.x, id.y, kind); page != 0u; page = pages[page].next) {
      quadCount += countOneBits(pages[page].selected);
    }
    total += vec4u(surfaceMask(kind) * quadCount, min(quadCount, 1u) << kind);
  }
  counts[id.x * 6u + id.y] = total;
}

const THREADS = 128u;

var<workgroup> sums: array<vec3u, THREADS>;

// One workgroup. Each invocation sums a stretch of the counts, and then replaces them by their places in the lists.
@compute @workgroup_size(THREADS)
fn place(@builtin(local_invocation_index) thread: u32) {
  let stretch = (view.chunkCount * 6u + THREADS - 1u) / THREADS;
  let end = min(view.chunkCount * 6u, (thread + 1u) * stretch);
  var sum = vec3u(0u);
  for (var index = thread * stretch; index < end; index++) {
    sum += counts[index].xyz;
  }
  sums[thread] = sum;
  workgroupBarrier();

  var next = vec3u(0u);
  var quadCounts = vec3u(0u);
  for (var other = 0u; other < THREADS; other++) {
    next += sums[other] * u32(other < thread);
    quadCounts += sums[other];
  }
  let instanceCounts = (quadCounts + BATCH_QUADS - 1u) / BATCH_QUADS;
  let padded = instanceCounts * BATCH_QUADS;
  let starts = vec3u(0u, padded.x, padded.x + padded.y);
  next += starts;
  for (var index = thread * stretch; index < end; index++) {
    let own = counts[index];
    counts[index] = vec4u(next, own.w);
    next += own.xyz;
  }

  // The last instance runs past the end of its list, into zeros.
  for (var surface = 0u; surface < 3u; surface++) {
    for (var index = quadCounts[surface] + thread; index < padded[surface]; index += THREADS) {
      drawnQuads[starts[surface] + index] = 0u;
    }
  }
  if (thread < 3u) {
    let indexCount = min(quadCounts[thread], BATCH_QUADS) * 6u;
    phaseDraws[stepIndex].draws[thread] = DrawArguments(indexCount, instanceCounts[thread], 0u, starts[thread] * 4u, 0u);
    atomicAdd(&totals.quadsDrawn, quadCounts[thread]);
  }
}

// One invocation does one chunk and direction.
@compute @workgroup_size(32, 6)
fn list(@builtin(global_invocation_id) id: vec3u) {
  if (id.x >= view.chunkCount) {
    return;
  }
  let places = counts[id.x * 6u + id.y];
  var next = places.xyz;
  for (var kinds = places.w; kinds != 0u; kinds &= kinds - 1u) {
    let kind = lowestBit(kinds);
    let start = dot(next, surfaceMask(kind));
    var at = start;
    for (var page = firstPage(id.x, id.y, kind); page != 0u; page = pages[page].next) {
      for (var selected = pages[page].selected; selected != 0u; selected &= selected - 1u) {
        drawnQuads[at] = page * PAGE_QUADS + lowestBit(selected);
        at++;
      }
    }
    next += surfaceMask(kind) * (at - start);
  }
}
