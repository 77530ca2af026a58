// Swaps a batch's new pages for the old ones: all of them or, if they did not fit in the pool, none. So a chunk never
// shows half a mesh.
//
// `describe` writes each new page's header and its quads' voxels. `commit` takes the pages out of the pool. `swap`
// frees the old list of each job and direction, and puts the new one in its place.

// import chunks/voxels
// import common/directions
// import materials/layouts
// import meshing/new-pages
// import meshing/quads
// import meshing/slices

@bind var<storage, read> jobs: array<MeshJob>;
@bind var<storage, read_write> slices: array<Slice>;
@bind var<storage, read_write> quads: array<vec2u>;
@bind var<storage, read_write> freePages: array<u32>;
@bind var<storage, read_write> pages: array<Page>;
// The first page of each list.
@bind var<storage, read_write> lists: array<u32>;

const THREADS_PER_LIST = 32u;

// The quads in the 32 slices of one job and direction.
fn listQuadCount(firstSlice: u32) -> u32 {
  let last = firstSlice + CHUNK_MASK;
  return slices[last].firstQuad + slices[last].quadCount - slices[firstSlice].firstQuad;
}

// Gives each greedy quad its voxel, and returns the page's bounds. Shapes' quads have their voxels already.
fn finishQuads(job: u32, page: u32, quadCount: u32, direction: u32) -> u32 {
  let chunk = jobs[job].chunk;
  let merged = jobs[job].kind < KIND_CUTOUT_SHAPE;
  let alongU = uAxis(direction) * u32(merged);
  let alongV = vAxis(direction) * u32(merged);
  var low = vec3u(CHUNK_MASK);
  var high = vec3u(0u);
  var reachesOut = false;
  for (var index = 0u; index < quadCount; index++) {
    let geometry = quads[page * PAGE_QUADS + index].x;
    if (merged) {
      quads[page * PAGE_QUADS + index].y = voxelAt(chunk, quadCell(geometry));
    }
    reachesOut |= !merged & (shapeQuadReachesOut(geometry) > shapeQuadIsLiquid(geometry));
    low = min(low, quadCell(geometry));
    high = max(high, quadCell(geometry) + alongU * quadWidth(geometry) + alongV * quadHeight(geometry));
  }
  return packBounds(low.x, low.y, low.z, high.x, high.y, high.z, u32(reachesOut));
}

// One invocation does every 32nd page of one job and direction.
@compute @workgroup_size(6 * THREADS_PER_LIST)
fn describe(@builtin(global_invocation_id) id: vec3u) {
  let direction = id.x / THREADS_PER_LIST;
  let firstSlice = sliceIndex(id.y, direction, 0u);
  let firstPage = slices[firstSlice].firstQuad >> PAGE_SHIFT;
  let quadCount = select(0u, listQuadCount(firstSlice), batchFits());
  let pageCount = pagesFor(quadCount);
  let source = pageSource();
  for (var index = id.x % THREADS_PER_LIST; index < pageCount; index += THREADS_PER_LIST) {
    let page = newPage(source, firstPage + index);
    let next = select(0u, newPage(source, firstPage + index + 1u), index + 1u < pageCount);
    let quadsInPage = min(PAGE_QUADS, quadCount - index * PAGE_QUADS);
    let bounds = finishQuads(id.y, page, quadsInPage, direction);
    let info = packPage(quadsInPage, jobs[id.y].kind, direction, jobs[id.y].slot);
    pages[page] = Page(next, pageCount - index, bounds, info, FULL_ROW >> (PAGE_QUADS - quadsInPage), 0u, 0u, 0u);
  }
  if (id.x % THREADS_PER_LIST == 0u) {
    slices[firstSlice].firstPage = select(0u, newPage(source, firstPage), pageCount > 0u);
  }
}

@compute @workgroup_size(1)
fn commit() {
  let fits = batchFits();
  pool.committed = u32(fits);
  if (fits) {
    let wanted = atomicLoad(&pool.wanted);
    let recycled = min(wanted, atomicLoad(&pool.freeCount));
    atomicSub(&pool.freeCount, recycled);
    pool.highestPage += wanted - recycled;
  }
}

// One invocation does one job and direction.
@compute @workgroup_size(6)
fn swap(@builtin(global_invocation_id) id: vec3u) {
  if (pool.committed == 0u) {
    return;
  }
  let firstSlice = sliceIndex(id.y, id.x, 0u);
  let list = jobs[id.y].slot * LISTS_PER_SLOT + jobs[id.y].kind * 6u + id.x;
  // The unsigned difference wraps round if the list has shrunk, and the sum is still correct.
  var gained = listQuadCount(firstSlice);
  for (var page = lists[list]; page != 0u; page = pages[page].next) {
    freePages[atomicAdd(&pool.freeCount, 1u)] = page;
    gained -= pageQuadCount(pages[page].info);
    pages[page].info = 0u;
  }
  lists[list] = slices[firstSlice].firstPage;
  atomicAdd(&pool.quadCount, gained);
}
