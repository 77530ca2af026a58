// The walls between cells that shapes close. A shape with a full face, such as a slab's underside, hides its
// neighbour's face there and stops light.
//
// A chunk's table of walls has a word for each direction: the offset of a plane with a bit for each cell that has a
// full face that way. A chunk without such shapes has zeros for a table, which point at the shared mask of no cells.

// import chunks/voxels
// import common/directions

fn fullFaces(walls: u32, direction: u32, row: u32) -> u32 {
  return voxels[voxels[walls + direction] + row];
}

// The cells of a row whose neighbour towards `direction` turns a full face to them. `beyond` is the next chunk's table.
fn facedCells(walls: u32, beyond: u32, direction: u32, y: u32, z: u32) -> u32 {
  let step = vec3u(normalOf(direction));
  let row = rowIndex(y + step.y, z + step.z);
  let near = fullFaces(select(beyond, walls, max(y + step.y, z + step.z) < CHUNK_SIZE), direction ^ 1u, row);
  // Along x the neighbours are in the same row, apart from the one at its end.
  let far = fullFaces(beyond, direction ^ 1u, row);
  let alongX = select((near << 1u) | (far >> CHUNK_MASK), (near >> 1u) | (far << CHUNK_MASK), isPositive(direction));
  return select(near, alongX, direction < POSITIVE_Y);
}
