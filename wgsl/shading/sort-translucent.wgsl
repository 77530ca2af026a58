// The first step of order-independent transparency. In a layered tile, each fragment inserts its key into the pixel's
// k-buffer, and dims the solid colour behind it by its alpha. That is a product, so the fragments' order does not matter.

// import shading/k-buffer-insert
// import shading/layered-tiles
// import shading/translucent

@bind var depth: DepthTexture;

@fragment
fn main(in: Varyings, @builtin(sample_mask) samples: u32) -> @location(0) vec4f {
  // A shader that writes to a buffer gets no early depth test, so that test is made here, for the first sample.
  let isInFront = in.clip.z > textureLoad(depth, vec2u(in.clip.xy), 0);
  var alpha = 0.0;
  if (isLayered(in.clip.xy) && (isInFront || SAMPLE_COUNT > 1u)) {
    let layer = translucentPointAt(in);
    alpha = layer.alpha;
    // The k-buffer has one entry for each pixel, which follows its first sample.
    if (alpha > 0.0 && isInFront && (samples & 1u) != 0u) {
      insertLayer(firstWordOf(in.clip.xy), layerOrder(in.clip.z, layer.point.voxel) | u32(round(alpha * 255.0)));
    }
  }
  return vec4f(0.0, 0.0, 0.0, alpha);
}
