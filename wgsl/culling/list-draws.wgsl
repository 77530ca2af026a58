// Stream compaction: turns the quads that cull-pages selected into one list and one indirect draw for each surface.
// `count` counts them, `place` runs a prefix sum over the counts, and `list` writes the quads' indices.
//
// An atomic counter would be simpler, but would shuffle the quads. The prefix sum keeps the chunks' near-to-far order,
// so the depth test spares most hidden fragments, and a picture comes out the same on every run.

// import common/bits
// import culling/layouts
// import frame/view
// import meshing/pages

@bind var<uniform> phase: u32;
// The slots from near to far, and the first page of each of their lists.
@bind var<storage, read> slotOrder: array<u32>;
@bind var<storage, read> lists: array<u32>;
// For each chunk and direction: the number of quads of each surface, and a bit for each kind that has any.
@bind var<storage, read_write> counts: array<vec4u>;
// For each chunk and direction: where its quads of each surface go in `drawnQuads`.
@bind var<storage, read_write> offsets: array<vec4u>;
@bind var<storage, read_write> phaseDraws: array<PhaseDraws>;
@bind var<storage, read_write> drawnQuads: array<u32>;
@bind var<storage, read_write> totals: CullTotals;

// `rank` counts the chunks from near to far.
fn firstPage(rank: u32, direction: u32, kind: u32) -> u32 {
  return lists[slotOrder[rank] * LISTS_PER_SLOT + kind * 6u + direction];
}

// 1 in the component of the kind's surface.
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

// One workgroup. Each invocation sums a stretch of the counts, adds up the sums before its own, and writes its offsets.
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
    offsets[index] = vec4u(next, 0u);
    next += counts[index].xyz;
  }

  // An instance draws a whole batch of quads, so each list is padded with zeros, which the vertex shader discards.
  for (var surface = 0u; surface < 3u; surface++) {
    for (var index = quadCounts[surface] + thread; index < padded[surface]; index += THREADS) {
      drawnQuads[starts[surface] + index] = 0u;
    }
  }
  if (thread < 3u) {
    let indexCount = min(quadCounts[thread], BATCH_QUADS) * 6u;
    // The list's start goes in `baseVertex`, as `firstInstance` needs an optional feature.
    let baseVertex = starts[thread] * 4u;
    phaseDraws[phase].draws[thread] = DrawArguments(indexCount, instanceCounts[thread], 0u, baseVertex, 0u);
    atomicAdd(&totals.quadsDrawn, quadCounts[thread]);
  }
}

// One invocation does one chunk and direction.
@compute @workgroup_size(32, 6)
fn list(@builtin(global_invocation_id) id: vec3u) {
  if (id.x >= view.chunkCount) {
    return;
  }
  var next = offsets[id.x * 6u + id.y].xyz;
  for (var kinds = counts[id.x * 6u + id.y].w; kinds != 0u; kinds &= kinds - 1u) {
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
