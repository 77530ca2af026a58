// Builds one mip of the Hi-Z. Depth is reversed, so the farthest depth is the smallest.
//
// One invocation writes one texel. `fromDepth` makes the first mip from the depth buffer and the software rasteriser's
// pixels, and `fromFiner` makes each of the others from the one before.

// import culling/hi-z
// import visibility/raster-pixels

@bind var<uniform> mip: u32;
@bind var depth: DepthTexture;
@bind var<storage, read> rasterPixels: array<vec4u>;
@bind var<storage, read_write> hiZ: array<f32>;

const_assert HI_Z_SHIFT == 2u;

@compute @workgroup_size(8, 8)
fn fromDepth(@builtin(global_invocation_id) id: vec3u) {
  let size = mipSize(view.size, 0u);
  if (any(id.xy >= size)) {
    return;
  }
  let last = vec2i(view.size) - 1;
  let first = vec2i(id.xy) * 4;
  let xs = min(first.x + vec4i(0, 1, 2, 3), vec4i(last.x));
  var columns = vec4f(1.0);
  for (var index = 0u; index < 4u * SAMPLE_COUNT; index++) {
    let y = min(first.y + i32(index & 3u), last.y);
    let sample = index >> 2u;
    var nearest = vec4f(
      textureLoad(depth, vec2i(xs.x, y), sample),
      textureLoad(depth, vec2i(xs.y, y), sample),
      textureLoad(depth, vec2i(xs.z, y), sample),
      textureLoad(depth, vec2i(xs.w, y), sample),
    );
    if (SAMPLE_COUNT == 1u) {
      let keys = rasterPixels[keyWordAt(vec2i(first.x, y)) >> 2u];
      nearest = max(nearest, bitcast<vec4f>(keys & vec4u(~RASTER_TIE_BITS)));
    }
    columns = min(columns, nearest);
  }
  let farthest = min(min(columns.x, columns.y), min(columns.z, columns.w));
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
