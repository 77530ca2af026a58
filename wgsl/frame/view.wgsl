// The camera. Positions are relative to it, so that they stay precise anywhere in the world.

// import chunks/layouts
// import frame/layouts

@bind var<uniform> view: View;

// The direction of a pixel's ray. It is not of unit length.
fn rayThrough(pixel: vec2f) -> vec3f {
  return view.ray + view.rayPerX * pixel.x + view.rayPerY * pixel.y;
}

// From the minimum corner of the camera's cell to that of a chunk. Whole cells are subtracted as integers, so nothing
// is lost far from the origin.
fn chunkOrigin(position: vec3i, lod: u32) -> vec3f {
  return vec3f(position * i32(CHUNK_SIZE << lod) - view.cell);
}
