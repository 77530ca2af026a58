// Lists the cells that a rule has changed, so that only those are read back. One invocation does one cell of the box.
// The order of the list does not matter, as no cell is in it twice.

// import editing/edited-box

struct Changes {
  count: atomic<u32>,
  cells: array<vec2u>,
}

@bind var<storage, read> lastCells: array<u32>;
@bind var<storage, read_write> changes: Changes;

@compute @workgroup_size(EDIT_WORKGROUP_SIZE)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let index = indexOfInvocation(id);
  if (index < job.cellCount && lastCells[index] != voxelInWorld(cellOfIndex(index))) {
    changes.cells[atomicAdd(&changes.count, 1u)] = vec2u(index, lastCells[index]);
  }
}
