// The first translucent pass. Each fragment dims what is behind it, which needs no order, and files its depth and alpha
// among its pixel's nearest layers.

// import shared/translucent

@group(1) @binding(11) var<storage, read_write> pixelLayers: array<atomic<u32>>;
@group(1) @binding(12) var depth: DepthTexture;

// Each word keeps the greater key and passes the lesser on, so fragments may come in any order, even at once.
fn fileLayer(firstWord: u32, key: u32) {
  var carried = key;
  for (var layer = 0u; layer < SORTED_LAYERS && carried != 0u; layer++) {
    carried = min(carried, atomicMax(&pixelLayers[firstWord + layer], carried));
  }
  if (carried != 0u) {
    let opticalDepth = u32(round(-log2(max(1.0 - keyAlpha(carried), 1.0 / 256.0)) * DEPTH_STEPS));
    atomicAdd(&pixelLayers[firstWord + SORTED_LAYERS], (opticalDepth << 16u) | (carried & KEY_ALPHA_BITS));
  }
}

@fragment
fn main(in: Varyings, @builtin(sample_mask) samples: u32) -> @location(0) vec4f {
  let film = filmAt(in);
  let alpha = film.alpha;
  // The first sample speaks for the pixel. A shader that writes to a buffer runs before the depth test.
  if (alpha > 0.0 && (samples & 1u) != 0u && in.clip.z > textureLoad(depth, vec2u(in.clip.xy), 0)) {
    fileLayer(firstWordOf(in.clip.xy), layerOrder(in.clip.z, film.surface.voxel) | u32(round(alpha * 255.0)));
  }
  return vec4f(0.0, 0.0, 0.0, alpha);
}
