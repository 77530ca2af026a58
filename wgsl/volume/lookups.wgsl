// The functions that users' shaders call. `Volume.wgsl` puts the bindings and `voxelightLoad` before them.

struct VoxelightVolume {
  origin: vec3i,
  size: vec3u,
  // The place in the texture of the cell at `origin`. The volume wraps round, so that moving it rewrites only its edge.
  wrap: vec3u,
}

fn voxelightContains(cell: vec3i) -> bool {
  return all(vec3u(cell - voxelightVolume.origin) < voxelightVolume.size);
}

// Outside the volume, there is air in full daylight.
fn voxelightCell(cell: vec3i) -> vec2u {
  let place = (vec3u(cell - voxelightVolume.origin) + voxelightVolume.wrap) % voxelightVolume.size;
  return select(vec2u(0u, 0xf000u), voxelightLoad(place), voxelightContains(cell));
}

// The same number that `world.get` gives.
fn voxelightVoxel(position: vec3f) -> u32 {
  return voxelightCell(vec3i(floor(position))).x;
}

fn voxelightIsSolid(position: vec3f) -> bool {
  return (voxelightCell(vec3i(floor(position))).y & 0x10000u) != 0u;
}

// Red, green, blue and sky, from 0 to 1.
fn voxelightLight(position: vec3f) -> vec4f {
  let word = voxelightCell(vec3i(floor(position))).y;
  return vec4f((vec4u(word) >> vec4u(0u, 4u, 8u, 12u)) & vec4u(15u)) / 15.0;
}
