// Reduces the depth buffer and the splats to a pyramid of farthest depths. Depth is reversed, so the farthest is the least.
//
// One invocation writes one texel: of the finest level from the depth buffer, or of level `stepIndex` from the one below.

// import shared/pyramid

@group(0) @binding(0) var<uniform> stepIndex: u32;
@group(0) @binding(1) var<uniform> view: View;
@group(0) @binding(2) var depth: DepthTexture;
@group(0) @binding(3) var<storage, read_write> pyramid: array<f32>;
@group(0) @binding(4) var<storage, read> pixelLayers: array<vec2u>;

@compute @workgroup_size(8, 8)
fn fromDepth(@builtin(global_invocation_id) id: vec3u) {
  let size = pyramidSize(view.size, 0u);
  if (any(id.xy >= size)) {
    return;
  }
  const SIDE = 1u << PYRAMID_SHIFT;
  var farthest = 1.0;
  for (var index = 0u; index < SIDE * SIDE * SAMPLE_COUNT; index++) {
    let pixel = min(id.xy * SIDE + vec2u(index, index / SIDE) % SIDE, view.size - 1u);
    var nearest = textureLoad(depth, pixel, index / (SIDE * SIDE));
    if (SAMPLE_COUNT == 1u) {
      nearest = max(nearest, bitcast<f32>(pixelLayers[pixel.y * view.size.x + pixel.x].x & ~SPLAT_TIE_BITS));
    }
    farthest = min(farthest, nearest);
  }
  pyramid[id.y * size.x + id.x] = farthest;
}

@compute @workgroup_size(8, 8)
fn fromFiner(@builtin(global_invocation_id) id: vec3u) {
  let size = pyramidSize(view.size, stepIndex);
  if (any(id.xy >= size)) {
    return;
  }
  let finerSize = pyramidSize(view.size, stepIndex - 1u);
  let finerStart = pyramidStart(view.size, stepIndex - 1u);
  var farthest = 1.0;
  for (var index = 0u; index < 4u; index++) {
    let texel = min(id.xy * 2u + vec2u(index & 1u, index >> 1u), finerSize - 1u);
    farthest = min(farthest, pyramid[finerStart + texel.y * finerSize.x + texel.x]);
  }
  pyramid[finerStart + finerSize.x * finerSize.y + id.y * size.x + id.x] = farthest;
}
