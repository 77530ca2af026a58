// The first step of order-independent transparency. In a layered tile, each fragment inserts its key into the pixel's
// k-buffer.

// import shading/k-buffer-insert
// import shading/layered-tiles
// import shading/translucent

@bind var depth: DepthTexture;

@fragment
fn main(in: Varyings, @builtin(sample_mask) samples: u32) {
  // The k-buffer has one entry for each pixel, which follows its first sample. A shader that writes to a buffer gets no
  // early depth test, so that test is made here.
  if (isLayered(in.clip.xy) && (samples & 1u) != 0u && in.clip.z > textureLoad(depth, vec2u(in.clip.xy), 0)) {
    let layer = translucentPointAt(in);
    if (layer.alpha > 0.0) {
      insertLayer(firstWordOf(in.clip.xy), layerOrder(in.clip.z, layer.point.voxel) | u32(round(layer.alpha * 255.0)));
    }
  }
}
