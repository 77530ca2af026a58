// The first step of order-independent transparency, for props: see shading/sort-translucent.

// import props/translucent-layers
// import shading/k-buffer-insert

@fragment
fn main(in: PropVaryings, @builtin(sample_mask) samples: u32) -> @location(0) vec4f {
  let cover = translucentCoverAt(in);
  if (cover.alphaByte > 0u && (samples & 1u) != 0u) {
    insertLayer(firstWordOf(in.clip.xy), depthOrder(min(depthAhead(cover.nearestT), 1.0)) | cover.alphaByte);
  }
  return vec4f(0.0, 0.0, 0.0, f32(cover.alphaByte) / 255.0);
}
