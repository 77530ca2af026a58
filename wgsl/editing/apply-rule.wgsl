// One step of a user's rule. One invocation does one cell of the box. The first step reads the chunks, and each later
// one the result of the step before.

// import editing/edited-box
// import user/rule

@bind var<uniform> stepInSubmission: u32;
@bind var<storage, read> lastCells: array<u32>;
@bind var<storage, read_write> nextCells: array<u32>;

fn stepOfRule() -> u32 {
  return job.firstStep + stepInSubmission;
}

fn voxelForRule(cell: vec3i) -> u32 {
  let within = vec3u(cell - job.boxMin);
  if (stepOfRule() > 0u && all(within < job.boxSize)) {
    return lastCells[(within.y * job.boxSize.z + within.z) * job.boxSize.x + within.x];
  }
  return voxelInWorld(cell);
}

@compute @workgroup_size(EDIT_WORKGROUP_SIZE)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let index = indexOfInvocation(id);
  if (index < job.cellCount) {
    nextCells[index] = userRule(cellOfIndex(index));
  }
}
