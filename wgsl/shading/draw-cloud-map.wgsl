// Draws the thickness of the clouds that shade the land around the camera. Shading then takes one sample of this map,
// and computes no noise. One invocation does one texel.

// import shading/clouds

@fragment
fn main(@builtin(position) texel: vec4f) -> @location(0) vec4f {
  let place = atmosphere.cloudMapCenter + (texel.xy / f32(CLOUD_MAP_TEXELS) - 0.5) * f32(CLOUD_MAP_CELLS);
  return vec4f(cloudThickness(place, 0.5));
}
