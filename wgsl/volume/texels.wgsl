// The texels of a volume for users' shaders: a cell's voxel, and its `VolumeCell` word.

// import lighting/cell-light
// import materials/materials
// import volume/layouts

@bind var<storage, read> jobs: array<VolumeJob>;

fn volumeTexel(job: VolumeJob, cell: vec3u) -> vec4u {
  let voxel = voxelAt(job.chunk, cell);
  let levels = vec4u(cellLight(vec2u(job.chunk.opaque, job.slabs), vec3i(cell)).levels);
  let isSolid = select(1u, traitsSolid(traitsOf(voxel)), isBlock(voxel));
  return vec4u(voxel, packVolumeCell(levels.r, levels.g, levels.b, levels.a, isSolid), 0u, 0u);
}
