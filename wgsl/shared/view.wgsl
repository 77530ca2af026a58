// Positions relative to the camera. Needs `view`.

// Not of unit length.
fn rayThrough(pixel: vec2f) -> vec3f {
  return view.ray + view.rayPerX * pixel.x + view.rayPerY * pixel.y;
}

// From the minimum corner of the camera's cell to that of a chunk. Whole cells are subtracted as integers, so nothing
// is lost far from the origin.
fn chunkOrigin(position: vec3i, level: u32) -> vec3f {
  return vec3f(position * i32(CHUNK_SIZE << level) - view.cell);
}

// The screen is cut into SCREEN_TILES² tiles of this many pixels.
fn tileSize() -> vec2u {
  return (view.size + SCREEN_TILES - 1u) / SCREEN_TILES;
}
