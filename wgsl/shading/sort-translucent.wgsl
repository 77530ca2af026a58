// The first pass of order-independent transparency. Each fragment inserts its key into the pixel's k-buffer, and dims
// the opaque colour behind it by its alpha. That is a product, so the order of the fragments does not matter.

// import shading/k-buffer-insert
// import shading/translucent

@bind var depth: DepthTexture;

@fragment
fn main(in: Varyings, @builtin(sample_mask) samples: u32) -> @location(0) vec4f {
  let layer = translucentPointAt(in);
  let alpha = layer.alpha;
  // The k-buffer has one entry for each pixel, which follows its first sample. A shader that writes to a buffer runs
  // even where the depth test then fails, so that test is made here as well.
  if (alpha > 0.0 && (samples & 1u) != 0u && in.clip.z > textureLoad(depth, vec2u(in.clip.xy), 0)) {
    let key = layerOrder(in.clip.z, layer.point.voxel) | u32(round(alpha * 255.0));
    insertLayer(firstWordOf(in.clip.xy), key);
  }
  return vec4f(0.0, 0.0, 0.0, alpha);
}
