// Copies depth between the caller's depth buffer and ours. Both are linear in one over the distance, so a scale and an
// offset convert between them. One invocation does one pixel.

// import frame/view

@bind var sourceDepth: DepthTexture;

// A pixel at the caller's far plane is empty, so it becomes infinitely far and hides no voxels.
@fragment
fn takeIn(@builtin(position) pixel: vec4f) -> @builtin(frag_depth) f32 {
  let theirs = textureLoad(sourceDepth, vec2i(pixel.xy), 0);
  let isEmpty = theirs == select(1.0, 0.0, view.callerDepth.x > 0.0);
  return select(saturate((theirs - view.callerDepth.y) / view.callerDepth.x), 0.0, isEmpty);
}

@fragment
fn giveOut(@builtin(position) pixel: vec4f) -> @builtin(frag_depth) f32 {
  return saturate(textureLoad(sourceDepth, vec2i(pixel.xy), 0) * view.callerDepth.x + view.callerDepth.y);
}
