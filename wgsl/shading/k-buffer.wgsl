// Order-independent transparency with a k-buffer. These are its keys.
//
// Each pixel keeps the keys of its nearest K_BUFFER_LAYERS translucent fragments, nearest first. A key is a depth above
// an alpha. One more word sums up the fragments that did not fit: their optical depth in the high half, and their
// alphas in the low half.

// import frame/view
// import shading/layouts

const WORDS_PER_PIXEL = K_BUFFER_LAYERS + 1u;
// Optical depth is summed in fixed point, with this many steps to a halving of light.
const DEPTH_STEPS = 64.0;

const KEY_ALPHA_BITS = 255u;
const KEY_INSIDE_BIT = 256u;

// The part of a key that orders the layers: a nearer one is greater. Depth is below 2, which frees its two highest
// bits.
fn depthOrder(depth: f32) -> u32 {
  // Orthographic depth is linear and near 1, so its key comes from its distance below 1.
  let bits = select(bitcast<u32>(depth), 0x3f800000u - bitcast<u32>(max(1.0 - depth, 1e-9)), isOrthographic());
  return (bits << 2u) & ~(KEY_INSIDE_BIT | KEY_ALPHA_BITS);
}

// The sort key of a quad's fragment. Two pipelines may round a computed value differently, so the key uses only values
// from the rasteriser and the buffers. Where glass lies against the liquid that the camera is in, the liquid's surface
// comes first.
fn layerOrder(depth: f32, voxel: u32) -> u32 {
  return depthOrder(depth) | select(0u, KEY_INSIDE_BIT, voxel == view.liquid);
}

fn keyAlpha(key: u32) -> f32 {
  return f32(key & KEY_ALPHA_BITS) / 255.0;
}

// Where a pixel's words start in the k-buffer.
fn firstWordOf(pixel: vec2f) -> u32 {
  return (u32(pixel.y) * view.size.x + u32(pixel.x)) * WORDS_PER_PIXEL;
}
