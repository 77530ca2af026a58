// Marks the opaque cells of newly uploaded chunks. Meshing, light and ambient occlusion all read these masks.
//
// Reads the chunks' planes and writes their masks, both in `voxels`. One invocation does a strip of rows, a distinct
// voxel at a time.

// import shared/chunks
// import shared/materials

@group(0) @binding(0) var<storage, read> chunks: array<Chunk>;
@group(0) @binding(1) var<storage, read> materials: array<Material>;
@group(0) @binding(2) var<storage, read_write> voxels: array<u32>;

const THREADS = 128u;

@compute @workgroup_size(THREADS)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let chunk = chunks[id.y];
  for (var row = id.x; row < CHUNK_ROWS; row += THREADS) {
    var opaque = 0u;
    var remaining = filledCells(chunk, row);
    while (remaining != 0u) {
      let found = matchCell(chunk, row, lowestBit(remaining));
      opaque |= select(0u, found.cells, kindIn(chunk, found.voxel) == KIND_OPAQUE);
      remaining &= ~found.cells;
    }
    voxels[chunk.opaque + row] = opaque;
  }
}
