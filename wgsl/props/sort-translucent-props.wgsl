// The first pass of order-independent transparency, for props: see shading/sort-translucent.

// import props/translucent-layers
// import shading/k-buffer-insert

@fragment
fn main(in: PropVaryings, @builtin(sample_mask) samples: u32) -> @location(0) vec4f {
  let ray = rayAtProp(props[in.prop], in.clip.xy);
  var trace = startTrace(ray);
  var nearestT = 1e30;
  var transmitted = 1.0;
  for (var layer = 0u; layer < MAX_TRANSLUCENT_LAYERS; layer++) {
    trace = nextSurface(ray, trace, true);
    if (!isVisible(ray, trace, in.clip.xy)) {
      break;
    }
    nearestT = min(nearestT, trace.t);
    transmitted *= 1.0 - surfaceAt(ray, trace).albedo.a;
  }
  let alphaByte = u32(round((1.0 - transmitted) * 255.0));
  if (alphaByte > 0u && (samples & 1u) != 0u) {
    insertLayer(firstWordOf(in.clip.xy), depthOrder(min(depthAhead(nearestT), 1.0)) | alphaByte);
  }
  return vec4f(0.0, 0.0, 0.0, f32(alphaByte) / 255.0);
}
