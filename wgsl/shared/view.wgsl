// Positions relative to the camera. Whole cells are subtracted as integers, so nothing is lost far from the origin.

// A chunk's offset from the camera's own, counted in chunks of its level.
fn chunkOffset(eye: vec3i, position: vec3i, level: u32) -> vec3i {
  return position - (eye >> vec3u(CHUNK_SHIFT + level));
}

// From the minimum corner of the camera's cell to that of the chunk.
fn chunkOrigin(eye: vec3i, offset: vec3i, level: u32) -> vec3f {
  let side = i32(CHUNK_SIZE << level);
  return vec3f(offset * side - (eye & vec3i(side - 1)));
}
