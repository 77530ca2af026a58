// Builds the Hi-Z. Depth is reversed, so the farthest depth is the smallest.
//
// `fromDepth` makes the first mip from the depth buffer and the software rasteriser's pixels. `fromFiner` makes the
// next HI_Z_MIPS_PER_DISPATCH, of which all but the first go through workgroup memory. One invocation does one texel of
// the first mip that its dispatch writes.

// import culling/hi-z
// import visibility/raster-pixels

@bind var<uniform> mip: u32;
@bind var depth: DepthTexture;
@bind var<storage, read> rasterPixels: array<vec4u>;
@bind var<storage, read_write> hiZ: array<f32>;

const_assert HI_Z_SHIFT == 2u;
const_assert 1u << (HI_Z_MIPS_PER_DISPATCH - 1u) == HI_Z_WORKGROUP_SIDE;

var<workgroup> farthestDepths: array<array<f32, HI_Z_WORKGROUP_SIDE>, HI_Z_WORKGROUP_SIDE>;

@compute @workgroup_size(HI_Z_WORKGROUP_SIDE, HI_Z_WORKGROUP_SIDE)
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
    if (SAMPLE_COUNT == 1u && view.hasRasterPixels != 0u) {
      let keys = rasterPixels[keyWordAt(vec2i(first.x, y)) >> 2u];
      nearest = max(nearest, bitcast<vec4f>(keys & vec4u(~RASTER_TIE_BITS)));
    }
    columns = min(columns, nearest);
  }
  let farthest = min(min(columns.x, columns.y), min(columns.z, columns.w));
  hiZ[id.y * size.x + id.x] = farthest;
}

@compute @workgroup_size(HI_Z_WORKGROUP_SIDE, HI_Z_WORKGROUP_SIDE)
fn fromFiner(@builtin(global_invocation_id) id: vec3u) {
  let local = id.xy % HI_Z_WORKGROUP_SIDE;
  let finerSize = mipSize(view.size, mip - 1u);
  let finerStart = mipStart(view.size, mip - 1u);
  // Texels past the edge repeat the last one, which changes no minimum.
  var farthest = 1.0;
  for (var index = 0u; index < 4u; index++) {
    let texel = min(id.xy * 2u + vec2u(index & 1u, index >> 1u), finerSize - 1u);
    farthest = min(farthest, hiZ[finerStart + texel.y * finerSize.x + texel.x]);
  }

  var start = finerStart + finerSize.x * finerSize.y;
  for (var step = 0u; step < HI_Z_MIPS_PER_DISPATCH; step++) {
    // The invocation in the corner of each square of 2^step carries on for the square.
    let isCorner = ((local.x | local.y) & ((1u << step) - 1u)) == 0u;
    if (step > 0u) {
      workgroupBarrier();
      let other = local + (1u << (step - 1u));
      if (isCorner) {
        let below = min(farthestDepths[other.y][local.x], farthestDepths[other.y][other.x]);
        farthest = min(min(farthest, farthestDepths[local.y][other.x]), below);
      }
    }
    let size = mipSize(view.size, mip + step);
    let texel = id.xy >> vec2u(step);
    if (isCorner) {
      farthestDepths[local.y][local.x] = farthest;
      if (all(texel < size)) {
        hiZ[start + texel.y * size.x + texel.x] = farthest;
      }
    }
    start += size.x * size.y;
  }
}
