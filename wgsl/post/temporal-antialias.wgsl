// Tone mapping and temporal antialiasing in one pass. Each frame is jittered by a fraction of a pixel, and blended into
// a history. The history is reprojected, and clamped to the colours of the pixel's current neighbourhood.
//
// The history's alpha is negative where it shows something nearer than the far rings.

// import post/history

struct Output {
  @location(0) picture: vec4f,
  @location(1) history: vec4f,
}

@fragment
fn main(@builtin(position) pixel: vec4f) -> Output {
  let at = vec2i(pixel.xy);
  let glow = bloomAt(pixel.xy);
  let own = displayedAt(at, glow);
  let a = displayedAt(at + vec2i(1, 0), glow);
  let b = displayedAt(at - vec2i(1, 0), glow);
  let c = displayedAt(at + vec2i(0, 1), glow);
  let d = displayedAt(at - vec2i(0, 1), glow);
  let least = min(own, min(min(a, b), min(c, d)));
  let greatest = max(own, max(max(a, b), max(c, d)));

  let ownDepth = textureLoad(depth, at, 0);
  let place = select(placeInHistory(pixel.xy, ownDepth), pixel.xy, post.isStill != 0u);
  let stored = historyAt(place);
  let old = vec4f(max(stored.rgb, vec3f(0.0)), abs(stored.a));

  // Keeping the history of far land unclamped for a moment fades one LOD into the next.
  let isFar = ownDepth < post.farDepth;
  let isTrusted = (post.isStill != 0u) | ((post.isFading != 0u) & isFar & (stored.a > 0.98));
  let kept = select(clamp(old, least, greatest), old, isTrusted);
  let blended = saturate(mix(kept, own, select(1.0, post.newShare, isInHistory(place))));
  let side = select(-1.0, 1.0, isFar | (post.isStill != 0u));
  return Output(finish(blended, pixel.xy), vec4f(blended.rgb, blended.a * side));
}
