// Reads the k-buffer, in the last step of order-independent transparency.

// import shading/k-buffer

@bind var<storage, read> kBuffer: array<u32>;

// The first step may have inserted the next quad of the same surface in place of this fragment. That happens if the
// fragment missed the first sample or, without multisampling, lies so near an edge that rounding decides. So a layer
// that is nearer by less than this does not count as in front.
const SAME_SURFACE = 1u << 18u;

// The transmittance from a fragment to the camera.
fn transmittance(pixel: vec2f, order: u32) -> f32 {
  let firstWord = firstWordOf(pixel);
  var share = 1.0;
  var behindAll = true;
  for (var layer = 0u; layer < K_BUFFER_LAYERS; layer++) {
    let other = kBuffer[firstWord + layer];
    let isInFront = (other & ~KEY_ALPHA_BITS) > order;
    share *= select(1.0, 1.0 - keyAlpha(other), isInFront);
    behindAll &= isInFront;
  }
  // The fragments that did not fit have no order. Their combined coverage is divided in proportion to their alphas.
  let sums = kBuffer[firstWord + K_BUFFER_LAYERS];
  let covered = 1.0 - exp2(-f32(sums >> 16u) / DEPTH_STEPS);
  let tailShare = min(1.0, covered * 255.0 / f32(max(sums & 0xffffu, 1u)));
  return share * select(1.0, tailShare, behindAll & (sums != 0u));
}
