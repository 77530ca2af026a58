// The camera. Positions are relative to it, so that they stay precise anywhere in the world.

// import chunks/layouts
// import frame/layouts

@bind var<uniform> view: View;

// The direction of a pixel's ray. It is not normalised.
fn rayThrough(pixel: vec2f) -> vec3f {
  return view.ray + view.rayPerX * pixel.x + view.rayPerY * pixel.y;
}

// The origin of a pixel's ray. In perspective, this is the camera itself.
fn rayStart(pixel: vec2f) -> vec3f {
  return view.origin + view.originPerX * pixel.x + view.originPerY * pixel.y;
}

// The point that is `t` blocks ahead in a pixel.
fn pointIn(pixel: vec2f, t: f32) -> vec3f {
  return rayStart(pixel) + rayThrough(pixel) * t;
}

fn depthAhead(t: f32) -> f32 {
  let clip = view.depthAlongRay.xy + view.depthAlongRay.zw * t;
  return clip.x / max(clip.y, 1e-9);
}

// Converts a depth to blocks ahead of the camera. For the sky in perspective, the result is finite but very large.
fn aheadAt(depth: f32) -> f32 {
  let terms = view.depthAlongRay;
  return (terms.x - depth * terms.y) / max(depth * terms.w - terms.z, 1e-12);
}

fn isOrthographic() -> bool {
  return view.pixelWidth > 0.0;
}

// The view direction towards a point. It is not normalised.
fn rayTo(relative: vec3f) -> vec3f {
  return select(relative, view.ray, isOrthographic());
}

// The width of a pixel's footprint at a point, in blocks.
fn pixelSizeAt(relative: vec3f) -> f32 {
  return view.pixelWidth + length(relative) * view.pixelAngle;
}

// The offset from the minimum corner of the camera's cell to that of a chunk. Whole cells are subtracted as integers,
// so no precision is lost far from the origin.
fn chunkOrigin(position: vec3i, lod: u32) -> vec3f {
  return vec3f(position * i32(CHUNK_SIZE << lod) - view.cell);
}
