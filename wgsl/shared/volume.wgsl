// The texels of a volume for users' shaders: a cell's voxel, and its `VolumeCell` word.

// import shared/cell-light
// import shared/chunks
// import shared/materials

@group(0) @binding(0) var<storage, read> jobs: array<VolumeJob>;
@group(0) @binding(1) var<storage, read> voxels: array<u32>;
@group(0) @binding(2) var<storage, read> materials: array<Material>;
@group(0) @binding(3) var<storage, read> light: array<u32>;

fn volumeTexel(job: VolumeJob, cell: vec3u) -> vec4u {
  let voxel = voxelAt(job.chunk, cell);
  let levels = vec4u(cellLight(vec2u(job.chunk.opaque, job.slabs), vec3i(cell)).levels);
  let isSolid = select(1u, traitsSolid(traitsOf(voxel)), isBlock(voxel));
  return vec4u(voxel, packVolumeCell(levels.r, levels.g, levels.b, levels.a, isSolid), 0u, 0u);
}
