// Reads chunks from `voxels`: bit planes of palette indices, then the palette, whose entry 0 is air.

// import shared/bits

// One cell's voxel, and all the cells of its row that hold the same.
struct Match {
  voxel: u32,
  cells: u32,
}

fn matchCell(chunk: Chunk, row: u32, x: u32) -> Match {
  var entry = 0u;
  var cells = FULL_ROW;
  for (var plane = 0u; plane < chunk.bits; plane++) {
    let word = voxels[chunk.planes + plane * CHUNK_ROWS + row];
    let bit = (word >> x) & 1u;
    entry |= bit << plane;
    cells &= word ^ (bit - 1u);
  }
  // A uniform chunk points at zeros, and any other has air as its `voxel`.
  return Match(voxels[chunk.planes + chunk.bits * CHUNK_ROWS + entry] | chunk.voxel, cells);
}

fn voxelAt(chunk: Chunk, cell: vec3u) -> u32 {
  return matchCell(chunk, rowIndex(cell.y, cell.z), cell.x & CHUNK_MASK).voxel;
}

// The cells of a row that are not air.
fn filledCells(chunk: Chunk, row: u32) -> u32 {
  var cells = select(0u, FULL_ROW, chunk.voxel != 0u);
  for (var plane = 0u; plane < chunk.bits; plane++) {
    cells |= voxels[chunk.planes + plane * CHUNK_ROWS + row];
  }
  return cells;
}

fn opaqueCells(chunk: Chunk, row: u32) -> u32 {
  return voxels[chunk.opaque + row];
}

fn seeThroughCells(chunk: Chunk, row: u32) -> u32 {
  return filledCells(chunk, row) & ~opaqueCells(chunk, row);
}

// Four rows of a plane or a mask, from `row` on.
fn fourRows(plane: u32, row: u32) -> vec4u {
  return vec4u(voxels[plane + row], voxels[plane + row + 1u], voxels[plane + row + 2u], voxels[plane + row + 3u]);
}

fn filledRows(chunk: Chunk, row: u32) -> vec4u {
  var cells = vec4u(select(0u, FULL_ROW, chunk.voxel != 0u));
  for (var plane = 0u; plane < chunk.bits; plane++) {
    cells |= fourRows(chunk.planes + plane * CHUNK_ROWS, row);
  }
  return cells;
}
