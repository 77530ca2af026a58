// Fills the k-buffer, in the first step of order-independent transparency.

// import shading/k-buffer

@bind var<storage, read_write> kBuffer: array<atomic<u32>>;

// An insertion sort by atomics. Each word keeps the greater key and passes the lesser on, so fragments may come in any
// order, even at the same time.
fn insertLayer(firstWord: u32, key: u32) {
  var carried = key;
  for (var layer = 0u; layer < K_BUFFER_LAYERS && carried != 0u; layer++) {
    carried = min(carried, atomicMax(&kBuffer[firstWord + layer], carried));
  }
  if (carried != 0u) {
    let opticalDepth = u32(round(-log2(max(1.0 - keyAlpha(carried), 1.0 / 256.0)) * DEPTH_STEPS));
    atomicAdd(&kBuffer[firstWord + K_BUFFER_LAYERS], (opticalDepth << 16u) | (carried & KEY_ALPHA_BITS));
  }
}
