// A shadow catcher: an endless floor that darkens what is behind it where it is in shadow, and is otherwise clear.

// import shading/atmosphere
// import shadows/sample-shadows

struct Fragment {
  @location(0) color: vec4f,
  @builtin(frag_depth) depth: f32,
}

@fragment
fn main(@builtin(position) pixel: vec4f) -> Fragment {
  let slope = rayThrough(pixel.xy).y;
  let t = min((shadows.groundHeight - pointIn(pixel.xy, 0.0).y) / min(slope, -1e-6), view.maxDistance);
  let direct = atmosphere.directLight.g * atmosphere.lightDirection.y;
  let shadow = 1.0 - unshadowedShare(pointIn(pixel.xy, t), vec3f(0.0, 1.0, 0.0), true);
  let isSeen = (slope < 0.0) & (t > 0.0) & (t < view.maxDistance);
  let alpha = f32(isSeen) * shadow * direct / (direct + atmosphere.ambientLight.g);
  return Fragment(vec4f(0.0, 0.0, 0.0, alpha), saturate(depthAhead(t)));
}
