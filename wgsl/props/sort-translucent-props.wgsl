// The first step of order-independent transparency, for props: see shading/sort-translucent.

// import props/translucent-layers
// import shading/k-buffer-insert

@fragment
fn main(in: PropVaryings, @builtin(sample_mask) samples: u32) {
  let cover = translucentCoverAt(in);
  if (cover.alphaByte > 0u && (samples & 1u) != 0u) {
    insertLayer(firstWordOf(in.clip.xy), depthOrder(min(depthAhead(cover.nearestT), 1.0)) | cover.alphaByte);
  }
}
