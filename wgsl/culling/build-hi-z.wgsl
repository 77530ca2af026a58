// Builds one mip of the Hi-Z. Depth is reversed, so the farthest is the least.
//
// One invocation writes one texel. `fromDepth` makes the first mip from the depth buffer and the software rasteriser's
// pixels, and `fromFiner` makes each of the others from the one before.

// import culling/hi-z
// import frame/view
// import visibility/layouts

@bind var<uniform> mip: u32;
@bind var depth: DepthTexture;
@bind var<storage, read> rasterPixels: array<vec2u>;
@bind var<storage, read_write> hiZ: array<f32>;

@compute @workgroup_size(8, 8)
fn fromDepth(@builtin(global_invocation_id) id: vec3u) {
  let size = mipSize(view.size, 0u);
  if (any(id.xy >= size)) {
    return;
  }
  const SIDE = 1u << HI_Z_SHIFT;
  var farthest = 1.0;
  for (var index = 0u; index < SIDE * SIDE * SAMPLE_COUNT; index++) {
    let pixel = min(id.xy * SIDE + vec2u(index, index / SIDE) % SIDE, view.size - 1u);
    var nearest = textureLoad(depth, pixel, index / (SIDE * SIDE));
    if (SAMPLE_COUNT == 1u) {
      nearest = max(nearest, bitcast<f32>(rasterPixels[pixel.y * view.size.x + pixel.x].x & ~RASTER_TIE_BITS));
    }
    farthest = min(farthest, nearest);
  }
  hiZ[id.y * size.x + id.x] = farthest;
}

@compute @workgroup_size(8, 8)
fn fromFiner(@builtin(global_invocation_id) id: vec3u) {
  let size = mipSize(view.size, mip);
  if (any(id.xy >= size)) {
    return;
  }
  let finerSize = mipSize(view.size, mip - 1u);
  let finerStart = mipStart(view.size, mip - 1u);
  var farthest = 1.0;
  for (var index = 0u; index < 4u; index++) {
    let texel = min(id.xy * 2u + vec2u(index & 1u, index >> 1u), finerSize - 1u);
    farthest = min(farthest, hiZ[finerStart + texel.y * finerSize.x + texel.x]);
  }
  hiZ[finerStart + finerSize.x * finerSize.y + id.y * size.x + id.x] = farthest;
}
