// Copies chunks' voxels and light into a volume's 3D texture. One invocation does one column of one chunk.

// import volume/texels

@bind var volume: texture_storage_3d<rg32uint, write>;

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let job = jobs[id.y];
  for (var y = 0u; y < CHUNK_SIZE; y++) {
    let cell = vec3u(id.x & CHUNK_MASK, y, id.x >> CHUNK_SHIFT);
    textureStore(volume, job.corner + cell, volumeTexel(job, cell));
  }
}
