// The exposure that the picture is shown with: the caller's setting, times what auto exposure has found.

// import post/layouts

@bind var<uniform> post: Post;
@bind var<uniform> adaptation: Adaptation;

// Light that is bright already gains little from adaptation, as the eye also adapts to each part of a view. So a window
// keeps its colours, and a lamp its glow, in a room that is exposed for its shadows.
const LOCAL_ADAPTATION = 0.62;

fn exposed(stored: vec3f) -> vec3f {
  let light = max(stored, vec3f(0.0));
  let gain = exp2(adaptation.stops);
  let peak = min(max(light.r, max(light.g, light.b)), 1.0 / LOCAL_ADAPTATION);
  return light * (post.exposure * gain / (1.0 + peak * max(gain - 1.0, 0.0) * LOCAL_ADAPTATION));
}
