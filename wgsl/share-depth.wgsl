// Carries depth between the caller's depth buffer and ours. Both are linear in one over the distance, so a scale and an
// offset convert between them.

@group(1) @binding(0) var<uniform> view: View;
@group(1) @binding(1) var sourceDepth: DepthTexture;

// Where the caller has drawn nothing, there is nothing: not a wall at their far plane.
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
