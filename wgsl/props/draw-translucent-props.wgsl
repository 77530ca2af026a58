// The last step of order-independent transparency, for props: see shading/draw-translucent.

// import props/shade-prop
// import props/translucent-layers
// import shading/k-buffer-read

@fragment
fn main(in: PropVaryings) -> @location(0) vec4f {
  let ray = rayAtProp(props[in.prop], in.clip.xy);
  var trace = startTrace(ray);
  var nearestT = 1e30;
  var transmitted = 1.0;
  var color = vec3f(0.0);
  for (var layer = 0u; layer < MAX_TRANSLUCENT_LAYERS; layer++) {
    trace = nextSurface(ray, trace, true);
    if (!isVisible(ray, trace, in.clip.xy)) {
      break;
    }
    let shaded = shadeSurface(ray, trace, in.clip.xy);
    nearestT = min(nearestT, trace.t);
    color += shaded.rgb * shaded.a * transmitted;
    transmitted *= 1.0 - shaded.a;
  }
  // The first step computed this depth too, and may have rounded it differently, so the order is taken with some slack.
  let order = depthOrder(min(depthAhead(nearestT), 1.0)) + SAME_SURFACE;
  return vec4f(color * transmittance(in.clip.xy, order), 0.0);
}
