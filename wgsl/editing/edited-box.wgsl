// The box of an edit on the GPU, and the world around it as it was before the edit.

// import chunks/voxels
// import editing/layouts

@bind var<uniform> job: EditJob;
@bind var<storage, read> chunks: array<Chunk>;

// The box's cells are numbered with x changing fastest, then z, then y.
fn indexOfInvocation(id: vec3u) -> u32 {
  return id.y * (EDIT_ROW_WORKGROUPS * EDIT_WORKGROUP_SIZE) + id.x;
}

fn cellOfIndex(index: u32) -> vec3i {
  let row = index / job.boxSize.x;
  return job.boxMin + vec3i(vec3u(index % job.boxSize.x, row / job.boxSize.z, row % job.boxSize.z));
}

// Air beyond the margin, however the chunks happen to lie.
fn voxelInWorld(cell: vec3i) -> u32 {
  let isNear = all(vec3u(cell - job.boxMin + i32(EDIT_MARGIN)) < job.boxSize + 2u * EDIT_MARGIN);
  let chunk = min(vec3u((cell >> vec3u(CHUNK_SHIFT)) - job.firstChunk), job.chunkCounts - 1u);
  let voxel = voxelAt(chunks[(chunk.y * job.chunkCounts.z + chunk.z) * job.chunkCounts.x + chunk.x], vec3u(cell));
  return select(0u, voxel, isNear);
}
