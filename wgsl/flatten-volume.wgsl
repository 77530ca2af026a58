// Copies chunks' voxels and light into a 2D texture. One invocation does a column of one chunk.

// import shared/volume
// import shared/volume-layouts

@group(0) @binding(4) var volume: texture_storage_2d<rg32uint, write>;

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let job = jobs[id.y];
  let width = textureDimensions(volume).x;
  for (var y = 0u; y < CHUNK_SIZE; y++) {
    let cell = vec3u(id.x & CHUNK_MASK, y, id.x >> CHUNK_SHIFT);
    let place = job.corner + cell;
    let texel = select(voxelightLinearTexel(place, job.size, width), voxelightTiledTexel(place, job.size, width), job.isTiled != 0u);
    textureStore(volume, texel, volumeTexel(job, cell));
  }
}
