// Adds a far lamp's light to the lamp map, or its glow to the picture.

// import far-lamps/lamp-map

@fragment
fn onMap(in: LampVaryings) -> @location(0) vec4f {
  // The flood fill goes along the axes, so on average it has a quarter further to go than a straight line.
  let levels = saturate((in.lamp.rgb - 1.25 * length(in.offset)) / LAMP_RANGE);
  let light = levels * levels * levels;
  return vec4f(light, brightnessOf(light) * in.lamp.a / HEIGHT_UNIT);
}

@fragment
fn onScreen(in: LampVaryings) -> @location(0) vec4f {
  let falloff = saturate(1.0 - dot(in.offset, in.offset));
  return vec4f(in.lamp.rgb * (falloff * falloff * falloff), 0.0);
}
