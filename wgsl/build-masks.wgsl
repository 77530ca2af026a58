// Marks the opaque cells of newly uploaded chunks. Meshing, light and ambient occlusion all read these masks.
//
// Reads the chunks' planes and writes their masks, both in `voxels`. One invocation does every 128th row.

// import shared/chunks
// import shared/materials

@group(0) @binding(0) var<storage, read> chunks: array<Chunk>;
@group(0) @binding(1) var<storage, read> materials: array<Material>;
@group(0) @binding(2) var<storage, read_write> voxels: array<u32>;

const THREADS = 128u;

// That is all there is to do for a chunk whose voxels are all opaque.
@compute @workgroup_size(THREADS)
fn filled(@builtin(global_invocation_id) id: vec3u) {
  let chunk = chunks[id.y];
  for (var row = id.x; row < CHUNK_ROWS; row += THREADS) {
    voxels[chunk.opaque + row] = filledCells(chunk, row);
  }
}

// Goes through the filled cells a distinct voxel at a time.
@compute @workgroup_size(THREADS)
fn mixed(@builtin(global_invocation_id) id: vec3u) {
  let chunk = chunks[id.y];
  for (var row = id.x; row < CHUNK_ROWS; row += THREADS) {
    var opaque = 0u;
    var remaining = voxels[chunk.opaque + row];
    while (remaining != 0u) {
      let found = matchCell(chunk, row, lowestBit(remaining));
      opaque |= select(0u, found.cells, kindIn(chunk, found.voxel) == KIND_OPAQUE);
      remaining &= ~found.cells;
    }
    voxels[chunk.opaque + row] = opaque;
  }
}
