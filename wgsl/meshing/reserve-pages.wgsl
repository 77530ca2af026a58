// Reserves whole pages for each job and direction, and gives each slice its place in them by a prefix sum.
//
// Reads the slices' quad counts, and writes their `firstQuad` and the pool's `wanted`. One invocation does one
// direction of one job.

// import meshing/new-pages
// import meshing/slices

@bind var<storage, read_write> slices: array<Slice>;

@compute @workgroup_size(6)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let firstSlice = sliceIndex(id.y, id.x, 0u);
  var quadCount = 0u;
  for (var layer = 0u; layer < CHUNK_SIZE; layer++) {
    quadCount += slices[firstSlice + layer].quadCount;
  }
  var next = atomicAdd(&pool.wanted, pagesFor(quadCount)) * PAGE_QUADS;
  for (var layer = 0u; layer < CHUNK_SIZE; layer++) {
    slices[firstSlice + layer].firstQuad = next;
    next += slices[firstSlice + layer].quadCount;
  }
}
