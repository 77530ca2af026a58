// Builds the opaque mask of each newly uploaded chunk: one bit for each cell that holds an opaque cube. Meshing, light
// and ambient occlusion all read these masks.
//
// Reads the chunks' planes and writes their masks, both in `voxels`. One invocation does every 128th row of one chunk.

// import chunks/voxels
// import materials/materials

@bind var<storage, read> chunks: array<Chunk>;
@bind var<storage, read_write> voxels: array<u32>;

const THREADS = 128u;

// Marks every cell that is not air. For a chunk whose voxels are all opaque, that is the finished mask.
@compute @workgroup_size(THREADS)
fn filled(@builtin(global_invocation_id) id: vec3u) {
  let chunk = chunks[id.y];
  for (var row = id.x; row < CHUNK_ROWS; row += THREADS) {
    voxels[chunk.opaque + row] = filledCells(chunk, row);
  }
}

// Runs after `filled` for the other chunks, and unmarks the cells whose voxels are see-through.
@compute @workgroup_size(THREADS)
fn mixed(@builtin(global_invocation_id) id: vec3u) {
  let chunk = chunks[id.y];
  for (var row = id.x; row < CHUNK_ROWS; row += THREADS) {
    var opaque = 0u;
    var remaining = voxels[chunk.opaque + row];
    while (remaining != 0u) {
      let found = matchCell(chunk, row, lowestBit(remaining));
      opaque |= select(0u, found.cells, kindAtLod(found.voxel, chunk.lod) == KIND_OPAQUE);
      remaining &= ~found.cells;
    }
    voxels[chunk.opaque + row] = opaque;
  }
}

// Runs last, for the chunks that have shapes with full faces, and fills the planes that their tables of walls name.
@compute @workgroup_size(THREADS)
fn walls(@builtin(global_invocation_id) id: vec3u) {
  let chunk = chunks[id.y];
  for (var row = id.x; row < CHUNK_ROWS; row += THREADS) {
    var full = array<u32, 6>();
    var remaining = seeThroughCells(chunk, row);
    while (remaining != 0u) {
      let found = matchCell(chunk, row, lowestBit(remaining));
      for (var sides = traitsFullSides(traitsOf(found.voxel)); sides != 0u; sides &= sides - 1u) {
        full[lowestBit(sides)] |= found.cells;
      }
      remaining &= ~found.cells;
    }
    for (var direction = 0u; direction < 6u; direction++) {
      let plane = voxels[chunk.walls + direction];
      if (plane != NO_CELLS) {
        voxels[plane + row] = full[direction];
      }
    }
  }
}
