// Fades the far land from how it was before its rings changed. One invocation does one pixel.

// import post/history

// Keeps the last frame's light. Alpha says where that shows far land, or the sky.
@fragment
fn keep(@builtin(position) pixel: vec4f) -> @location(0) vec4f {
  let stored = textureLoad(scene, vec2i(pixel.xy), 0);
  return vec4f(stored.rgb, stored.a * f32(textureLoad(depth, vec2i(pixel.xy), 0) < post.farDepth));
}

// Pixels that are near now, or were near then, are left alone. So nothing that moves close by leaves a trail.
@fragment
fn blend(@builtin(position) pixel: vec4f) -> @location(0) vec4f {
  let ownDepth = textureLoad(depth, vec2i(pixel.xy), 0);
  let place = placeInHistory(pixel.xy, ownDepth);
  let kept = historyAt(place);
  let isFar = (ownDepth < post.farDepth) & (abs(kept.a - 1.0) < 0.02) & isInHistory(place);
  return vec4f(max(kept.rgb, vec3f(0.0)), 1.0) * select(0.0, 1.0 - post.newShare, isFar);
}
