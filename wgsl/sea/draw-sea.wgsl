// Draws the endless sea around a finite world. One invocation does one pixel.

// import air/sample-air
// import sea/sea-surface
// import shading/daylight

// Over the land, the sea shows only where nothing else does.
const BEHIND_ALL = 1e-12;

struct Fragment {
  @location(0) color: vec4f,
  @builtin(frag_depth) depth: f32,
}

@fragment
fn main(@builtin(position) pixel: vec4f) -> Fragment {
  let ray = rayThrough(pixel.xy);
  let t = (sea.height - rayStart(pixel.xy).y) / min(ray.y, -1e-6);
  let relative = pointIn(pixel.xy, t);
  if ((t <= 0.0) | (length(relative) > view.maxDistance)) {
    discard;
  }
  let sun = roughlyUnshadowed(relative, vec3f(0.0, 1.0, 0.0));
  let body = DEEP_WATER * (atmosphere.ambientLight + atmosphere.directLight * (atmosphere.lightDirection.y * sun));
  let sky = skyInSea(relative, normalize(ray), sun);
  let color = throughLitAir(mix(body, sky.rgb, sky.a), pixel.xy, relative, 1.0);
  return Fragment(vec4f(color, 1.0), select(saturate(depthAhead(t)), BEHIND_ALL, mayHaveLand(relative)));
}
