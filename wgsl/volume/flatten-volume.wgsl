// Copies chunks' voxels and light into a volume's 2D texture. One invocation does one column of one chunk.

// import volume/flat-layouts
// import volume/texels

@bind var volume: texture_storage_2d<rg32uint, write>;

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let job = jobs[id.y];
  let width = textureDimensions(volume).x;
  for (var y = 0u; y < CHUNK_SIZE; y++) {
    let cell = vec3u(id.x & CHUNK_MASK, y, id.x >> CHUNK_SHIFT);
    let place = job.corner + cell;
    let linear = voxelightLinearTexel(place, job.size, width);
    let tiled = voxelightTiledTexel(place, job.size, width);
    textureStore(volume, select(linear, tiled, job.isTiled != 0u), volumeTexel(job, cell));
  }
}
