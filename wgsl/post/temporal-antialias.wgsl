// Tone mapping and temporal antialiasing in one pass. Each frame is drawn a fraction of a pixel apart, and blended into
// a history, which is moved with the camera and clamped to what the pixels around show now.
//
// The history's alpha is negative where it shows something nearer than the far rings.

// import post/tone-mapping

@bind var depth: texture_depth_2d;
@bind var history: texture_2d<f32>;

struct Output {
  @location(0) picture: vec4f,
  @location(1) history: vec4f,
}

// A Catmull-Rom filter in five bilinear taps. A plain bilinear one would blur the picture more with each frame.
fn historyAt(place: vec2f) -> vec4f {
  let size = vec2f(textureDimensions(history));
  let middle = floor(place - 0.5) + 0.5;
  let t = place - middle;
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

@fragment
fn main(@builtin(position) pixel: vec4f) -> Output {
  let at = vec2i(pixel.xy);
  let size = vec2f(textureDimensions(scene));
  let glow = bloomAt(pixel.xy);
  let own = displayedAt(at, glow);
  let a = displayedAt(at + vec2i(1, 0), glow);
  let b = displayedAt(at - vec2i(1, 0), glow);
  let c = displayedAt(at + vec2i(0, 1), glow);
  let d = displayedAt(at - vec2i(0, 1), glow);
  let least = min(own, min(min(a, b), min(c, d)));
  let greatest = max(own, max(max(a, b), max(c, d)));

  let ownDepth = textureLoad(depth, at, 0);
  let last = post.lastFromClip * vec4f((pixel.xy / size - 0.5) * vec2f(2.0, -2.0), ownDepth, 1.0);
  let place = select((last.xy / max(last.w, 1e-20) * vec2f(0.5, -0.5) + 0.5) * size, pixel.xy, post.isStill != 0u);
  let wasInView = all(place > vec2f(0.0)) & all(place < size);
  let stored = historyAt(clamp(place, vec2f(0.0), size));
  let old = vec4f(max(stored.rgb, vec3f(0.0)), abs(stored.a));

  // Keeping the history of far land unclamped for a moment fades one LOD into the next.
  let isFar = ownDepth < post.farDepth;
  let isTrusted = (post.isStill != 0u) | ((post.isFading != 0u) & isFar & (stored.a > 0.98));
  let kept = select(clamp(old, least, greatest), old, isTrusted);
  let blended = saturate(mix(kept, own, select(1.0, post.newShare, wasInView)));
  let side = select(-1.0, 1.0, isFar | (post.isStill != 0u));
  return Output(finish(blended, pixel.xy), vec4f(blended.rgb, blended.a * side));
}
