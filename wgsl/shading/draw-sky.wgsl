// Fills the pixels that nothing else covers with the sky.

// import air/sample-air
// import shading/sky

@fragment
fn main(@builtin(position) pixel: vec4f) -> @location(0) vec4f {
  let direction = normalize(rayThrough(pixel.xy));
  var color = skyAlong(direction);
  if (atmosphere.isSubmerged != 0u) {
    color = throughLiquid(color, direction, view.maxDistance);
  }
  if (atmosphere.dustDensity > 0.0) {
    // The sky's own colours have the glow of open air already, so a shadow in the air takes some of that away.
    let air = litAirAt(pixel.xy, view.maxDistance);
    color = select(color * mix(0.85, 1.0, air.a), color, atmosphere.isSubmerged != 0u) + air.rgb;
  }
  return vec4f(color, 1.0);
}
