// Packs the merged quads into their pages.
//
// Reads the slices that merge-quads left and each quad's voxel, and writes `quads`. One invocation does one slice.

// import shared/chunks
// import shared/new-pages
// import shared/slices

@group(0) @binding(0) var<storage, read> jobs: array<MeshJob>;
@group(0) @binding(1) var<storage, read> voxels: array<u32>;
@group(0) @binding(2) var<storage, read> slices: array<Slice>;
@group(0) @binding(3) var<storage, read> sliceRows: array<SliceRow>;
@group(0) @binding(4) var<storage, read_write> pool: PagePool;
@group(0) @binding(5) var<storage, read> freePages: array<u32>;
@group(0) @binding(6) var<storage, read_write> quads: array<vec2u>;

fn findTop(firstRow: u32, v: u32, run: u32) -> u32 {
  var top = v;
  while (top < CHUNK_MASK && (sliceRows[firstRow + top].tops & run) == 0u) {
    top++;
  }
  return top;
}

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let chunk = jobs[id.y].chunk;
  let direction = id.x >> CHUNK_SHIFT;
  let layerStart = normalAxis(direction) * (id.x & CHUNK_MASK);
  let slice = id.y * SLICES_PER_CHUNK + id.x;
  let firstRow = slice * CHUNK_SIZE;
  let source = pageSource();
  var next = slices[slice].firstQuad;
  var rows = select(0u, slices[slice].rows, batchFits());

  // One loop over quads, not one for rows around one for runs, keeps neighbouring invocations in step.
  var faces = 0u;
  while (rows != 0u) {
    let v = lowestBit(rows);
    faces = select(faces, sliceRows[firstRow + v].faces, faces == 0u);
    let run = firstRun(faces, sliceRows[firstRow + v].breaksU);
    let cell = layerStart + uAxis(direction) * lowestBit(run) + vAxis(direction) * v;
    let geometry = packQuad(cell.x, cell.y, cell.z, countOneBits(run) - 1u, findTop(firstRow, v, run) - v);
    quads[newQuad(source, next)] = vec2u(geometry, voxelAt(chunk, cell));
    next++;
    faces &= ~run;
    rows &= select(rows, rows - 1u, faces == 0u);
  }
}
