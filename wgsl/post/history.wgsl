// Reprojects an earlier picture to the camera's current pose.

// import post/tone-mapping

@bind var depth: DepthTexture;
@bind var history: texture_2d<f32>;

// The position in the history, in pixels, of the point that a pixel shows now.
fn placeInHistory(pixel: vec2f, ownDepth: f32) -> vec2f {
  let size = vec2f(textureDimensions(history));
  let last = post.lastFromClip * vec4f((pixel / size - 0.5) * vec2f(2.0, -2.0), ownDepth, 1.0);
  return (last.xy / max(last.w, 1e-20) * vec2f(0.5, -0.5) + 0.5) * size;
}

fn isInHistory(place: vec2f) -> bool {
  return all(place > vec2f(0.0)) & all(place < vec2f(textureDimensions(history)));
}

// A Catmull-Rom filter in five bilinear taps. A plain bilinear one would blur the picture more with each frame.
fn historyAt(place: vec2f) -> vec4f {
  let size = vec2f(textureDimensions(history));
  let within = clamp(place, vec2f(0.0), size);
  let middle = floor(within - 0.5) + 0.5;
  let t = within - middle;
  let before = t * (t * (1.0 - 0.5 * t) - 0.5);
  let after = t * t * (0.5 * t - 0.5);
  let inner = 1.0 - before - after;
  let at = (middle + t * (0.5 + t * (2.0 - 1.5 * t)) / inner) / size;
  let low = (middle - 1.0) / size;
  let high = (middle + 2.0) / size;
  let weights = vec4f(before.x * inner.y, after.x * inner.y, before.y * inner.x, after.y * inner.x);
  let outer = mat4x4f(
    textureSampleLevel(history, linearSampler, vec2f(low.x, at.y), 0.0),
    textureSampleLevel(history, linearSampler, vec2f(high.x, at.y), 0.0),
    textureSampleLevel(history, linearSampler, vec2f(at.x, low.y), 0.0),
    textureSampleLevel(history, linearSampler, vec2f(at.x, high.y), 0.0),
  ) * weights;
  let sum = textureSampleLevel(history, linearSampler, at, 0.0) * (inner.x * inner.y) + outer;
  return sum / (inner.x * inner.y + dot(weights, vec4f(1.0)));
}
