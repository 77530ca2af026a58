// Reads chunks from the voxel buffer. A chunk is palette-compressed: `bits` planes of 1,024 rows, and then its palette,
// whose entry 0 is air. Bit x of a row in plane p is bit p of that cell's index into the palette.

// import chunks/layouts
// import common/bits

@bind var<storage, read> voxels: array<u32>;

// Coordinates wrap, so the same call finds the matching row of a neighbouring chunk.
fn rowIndex(y: u32, z: u32) -> u32 {
  return (y & CHUNK_MASK) * CHUNK_SIZE + (z & CHUNK_MASK);
}

// One cell's voxel, and all the cells of its row that hold the same voxel.
struct Match {
  voxel: u32,
  cells: u32,
}

// Callers loop over a row's distinct voxels with this, which takes far fewer steps than a loop over its cells.
fn matchCell(chunk: Chunk, row: u32, x: u32) -> Match {
  var entry = 0u;
  var cells = FULL_ROW;
  for (var plane = 0u; plane < chunk.bits; plane++) {
    let word = voxels[chunk.planes + plane * CHUNK_ROWS + row];
    let bit = (word >> x) & 1u;
    entry |= bit << plane;
    // Keeps the cells whose bit in this plane is the same as that of cell x.
    cells &= word ^ (bit - 1u);
  }
  // One side of the OR is always zero: a uniform chunk's `planes` point at zeros, and any other's `voxel` is air.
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

// Four consecutive rows of a plane or a mask, which are those at four neighbouring z.
fn fourRows(plane: u32, row: u32) -> vec4u {
  return vec4u(voxels[plane + row], voxels[plane + row + 1u], voxels[plane + row + 2u], voxels[plane + row + 3u]);
}

// As `filledCells`, for four consecutive rows.
fn filledRows(chunk: Chunk, row: u32) -> vec4u {
  var cells = vec4u(select(0u, FULL_ROW, chunk.voxel != 0u));
  for (var plane = 0u; plane < chunk.bits; plane++) {
    cells |= fourRows(chunk.planes + plane * CHUNK_ROWS, row);
  }
  return cells;
}
